step: adaptation
by: model E
batches:
  - turn: 76
    at: "2026-12-20T02:37:27Z"
    entries:
      p26:
        text: خاله‌بازی و بازی‌های خیالی
        note: Names the make-believe game that children know.
        source: "2fc7930fbf"
        source_text: Acting out make-believe stories
