"""The activities of the `participation` example. All are model-written; none is the paper's wording.

The 71 that reach the release carry their number in Amini 2016's appendix (p01 to p71). The others are x01 onwards.
"""

from .common import lines

DOMAINS = {
    "self-care": "Looking after oneself",
    "home": "Home and community tasks",
    "play": "Play",
    "leisure": "Leisure",
    "social": "Time with others",
    "learning": "Learning outside school",
    "work": "Work",
    "rest": "Rest and sleep",
}

_FINAL = {
    "self-care": """
        Washing the whole body in a bath or shower
        Getting to the toilet and cleaning up afterwards
        Putting on and taking off clothes
        Eating a meal without being fed
        Keeping teeth clean
        Brushing or tidying hair
        Washing hands and face
        Picking out what to wear
        Keeping nails short and clean
        Putting on shoes and fastening them
        Getting about from room to room at home""",
    "home": """
        Feeding an animal or watering plants
        Making a call or sending a message
        Setting out or clearing away the dishes for a meal
        Switching on and operating a television or music player
        Putting toys and belongings back in their place
        Fixing a snack or a cold drink
        Buying something small from a nearby shop
        Crossing a street safely
        Packing a bag for the next day
        Answering the door""",
    "play": """
        Playing a game on a screen
        Playing chasing or hiding games
        Making music on an instrument for fun
        Kicking or throwing a ball with others
        Acting out make-believe stories
        Building things from blocks or kits
        Piecing together a jigsaw
        Playing a board or card game
        Swinging, sliding or climbing at a playground
        Riding a bicycle or scooter
        Shaping clay or dough
        Playing with dolls, figures or toy vehicles
        Playing guessing or word games""",
    "leisure": """
        Reading a story or comic for pleasure
        Watching a show or cartoon
        Drawing or colouring
        Listening to songs
        Making things from paper, string or scraps
        Going for a stroll
        Seeing a film or a play away from home
        Splashing or swimming in a pool
        Spending time in a park
        Taking photos or short videos
        Going on a picnic
        Travelling to another town with the family
        Going on rides at a funfair
        Looking round a museum or a zoo
        Dancing or singing along to music
        Looking things up online out of curiosity""",
    "social": """
        Going to another child's birthday celebration
        Spending time at a friend's home
        Visiting relatives
        Having a friend over
        Eating out with the family
        Chatting with the family about the day
        Joining in a religious or seasonal ceremony
        Going to a wedding or another large gathering
        Spending time outdoors with children who live nearby
        Choosing or making a present for someone
        Helping to welcome guests
        Going along on a family shopping trip""",
    "learning": """
        Training with a sports class or team
        Taking lessons in art or music
        Taking lessons in another language
        Doing schoolwork at home""",
    "work": """
        Doing a small job in return for money
        Lending a hand with an adult's work without pay""",
    "rest": """
        Getting ready for bed
        Stopping to rest when tired
        Sleeping through the night""",
}
FINAL = {
    f"p{number:02}": entry
    for number, entry in enumerate(((domain, text) for domain in _FINAL for text in lines(_FINAL[domain])), 1)
}

# Reason: the items that the first panel drops for it.
PANEL_1_DROPS = {
    "Too few children in this setting have the chance to do it.": lines("""
        Skiing or snowboarding
        Surfing
        Sailing a small boat
        Playing golf
        Playing ice hockey
        Playing baseball
        Playing cricket
        Riding a pony
        Paddling a canoe
        Going ten-pin bowling
        Walking a dog
        Mowing a lawn
        Clearing snow from a path
        Delivering newspapers
        Going to scout meetings
        Staying at a summer camp
        Cheering in a squad
        Going door to door in costume
        Selling lemonade from a stall
        Sleeping in a tent in the garden
        Fishing from a pier
        Playing in a marching band"""),
    "It happens in school hours, and the instrument is about time outside school.": lines("""
        Answering a question in class
        Copying from the board
        Lining up at break time
        Eating in the school canteen
        Sitting a school test
        Doing a group project in class
        Taking part in assembly
        Changing for a gym lesson
        Using a school locker"""),
    "It belongs to adults or to much younger children.": lines("""
        Driving a car
        Paying household bills
        Applying for a job
        Shaving
        Booking a medical appointment
        Drinking from a baby cup
        Shaking a rattle
        Riding in a pushchair
        Playing peekaboo
        Voting in an election"""),
    "It is an ability or a feeling, and not an activity.": lines("""
        Keeping balance on one leg
        Gripping a small object
        Remembering a list
        Feeling confident
        Paying attention
        Being patient
        Telling left from right
        Hearing a quiet sound"""),
}

# The item that results: the two wordings that were merged into it.
PANEL_1_MERGES = {
    "p01": ("Taking a bath", "Taking a shower"),
    "p03": ("Getting dressed", "Getting undressed"),
    "p22": ("Playing on a games console", "Playing games on a phone or tablet"),
    "p23": ("Playing tag", "Playing hide-and-seek"),
    "p29": ("Playing a board game", "Playing cards"),
    "p37": ("Drawing pictures", "Colouring in"),
}
PANEL_1_ADDS = {"p57": "Ceremonies are a large part of family life here.", "p61": "Children are expected to help host."}

PANEL_2_DROPS = {
    "It fits none of the eight domains.": ["Waiting in a queue", "Daydreaming"],
    "It is too broad to place in one domain.": ["Being outdoors", "Using a computer"],
}
PANEL_2_MERGE = ("p31", ("Riding a bicycle", "Riding a scooter"))
PANEL_2_ADDS = {
    "p68": "The work domain had only paid work.",
    "p70": "The rest domain had nothing about daytime rest.",
    "p71": "The rest domain had nothing about sleep itself.",
}

PILOT_DROPS = [("home", "Taking money out of a cash machine"), ("home", "Riding a bus alone")]
PILOT_ADDS = ["p44", "p50"]
# Eight items become six: two pairs are merged, and four are regrouped into four.
PILOT_MERGES = {"p33": ("Playing with dolls", "Playing with toy cars"), "p48": ("Visiting a museum", "Visiting a zoo")}
PILOT_REGROUP = (
    ["p14", "p16", "p17", "p20"],
    [
        "Laying the table and making a snack",
        "Clearing the table",
        "Tidying a bedroom and packing a bag",
        "Putting toys away",
    ],
)

VALIDITY_DROPS = [
    (domain, text)
    for domain, texts in {
        "self-care": "Blowing the nose\nPutting on sun cream\nDrying off with a towel",
        "home": "Taking out the rubbish\nFolding laundry\nDusting furniture\nSaving coins in a money box",
        "play": "Blowing bubbles\nSkipping with a rope\nFlying paper planes\nPlaying with marbles",
        "leisure": "Collecting stickers\nWindow shopping\nTelling jokes\nWatching sport on a screen",
        "social": "Greeting a neighbour\nLooking at family photos together\nVisiting someone who is ill",
        "learning": "Borrowing from a library\nWatching a how-to video",
        "rest": "Listening to a bedtime story",
    }.items()
    for text in lines(texts)
]
