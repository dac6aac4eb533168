"""The literature that the methods come from."""

SOURCES = {
    "anderson": (
        "Anderson, J. C., & Gerbing, D. W. (1991). Predicting the performance of measures in a confirmatory factor "
        "analysis with a pretest assessment of their substantive validities. Journal of Applied Psychology, 76, "
        "732–740."
    ),
    "ayre": (
        "Ayre, C., & Scally, A. J. (2014). Critical values for Lawshe’s content validity ratio. Measurement and "
        "Evaluation in Counseling and Development, 47, 79–86."
    ),
    "fleiss": (
        "Fleiss, J. L. (1971). Measuring nominal scale agreement among many raters. Psychological Bulletin, 76, "
        "378–382."
    ),
    "gwet": (
        "Gwet, K. L. (2008). Computing inter-rater reliability and its variance in the presence of high agreement. "
        "British Journal of Mathematical and Statistical Psychology, 61, 29–48."
    ),
    "juniper": (
        "Juniper, E. F., Guyatt, G. H., Streiner, D. L., & King, D. R. (1997). Clinical impact versus factor "
        "analysis for quality of life questionnaire construction. Journal of Clinical Epidemiology, 50, 233–238."
    ),
    "lawshe": "Lawshe, C. H. (1975). A quantitative approach to content validity. Personnel Psychology, 28, 563–575.",
    "penfield": (
        "Penfield, R. D., & Giacobbi, P. R. (2004). Applying a score confidence interval to Aiken’s item "
        "content-relevance index. Measurement in Physical Education and Exercise Science, 8, 213–225."
    ),
    "polit": (
        "Polit, D. F., Beck, C. T., & Owen, S. V. (2007). Is the CVI an acceptable indicator of content validity? "
        "Research in Nursing & Health, 30, 459–467."
    ),
    "scheibe": (
        "Scheibe, M., Skutsch, M., & Schofer, J. (1975). Experiments in Delphi methodology. In H. A. Linstone & M. "
        "Turoff (Eds.), The Delphi method: Techniques and applications. Addison-Wesley."
    ),
    "terwee": (
        "Terwee, C. B., et al. (2018). COSMIN methodology for evaluating the content validity of patient-reported "
        "outcome measures: A Delphi study. Quality of Life Research, 27, 1159–1170."
    ),
    "wilson": (
        "Wilson, E. B. (1927). Probable inference, the law of succession, and statistical inference. Journal of the "
        "American Statistical Association, 22, 209–212."
    ),
}
