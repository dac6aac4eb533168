"""The literature that the methods come from."""

SOURCES = {
    "andersen": "Andersen, E. B. (1973). A goodness of fit test for the Rasch model. Psychometrika, 38, 123–140.",
    "masters": "Masters, G. N. (1982). A Rasch model for partial credit scoring. Psychometrika, 47, 149–174.",
    "smith": (
        "Smith, E. V. (2002). Detecting and evaluating the impact of multidimensionality using item fit statistics "
        "and principal component analysis of residuals. Journal of Applied Measurement, 3, 205–231."
    ),
    "warm": (
        "Warm, T. A. (1989). Weighted likelihood estimation of ability in item response theory. Psychometrika, 54, "
        "427–450."
    ),
    "fornell": (
        "Fornell, C., & Larcker, D. F. (1981). Evaluating structural equation models with unobservable variables "
        "and measurement error. Journal of Marketing Research, 18, 39–50."
    ),
    "horn": (
        "Horn, J. L. (1965). A rationale and test for the number of factors in factor analysis. Psychometrika, 30, "
        "179–185."
    ),
    "muthen": (
        "Muthén, B. (1984). A general structural equation model with dichotomous, ordered categorical, and "
        "continuous latent variable indicators. Psychometrika, 49, 115–132."
    ),
    "stevelink": (
        "Stevelink, S. A. M., et al. (2012). Development and structural validation of a shortened version of the "
        "Participation Scale. Disability and Rehabilitation, 34, 1596–1607."
    ),
    "bland": (
        "Bland, J. M., & Altman, D. G. (1986). Statistical methods for assessing agreement between two methods of "
        "clinical measurement. The Lancet, 327, 307–310."
    ),
    "cohen": "Cohen, J. (1968). Weighted kappa. Psychological Bulletin, 70, 213–220.",
    "cronbach": (
        "Cronbach, L. J. (1951). Coefficient alpha and the internal structure of tests. Psychometrika, 16, 297–334."
    ),
    "devet": (
        "de Vet, H. C. W., Terwee, C. B., Knol, D. L., & Bouter, L. M. (2006). When to use agreement versus "
        "reliability measures. Journal of Clinical Epidemiology, 59, 1033–1039."
    ),
    "feldt": (
        "Feldt, L. S. (1965). The approximate sampling distribution of Kuder–Richardson reliability coefficient "
        "twenty. Psychometrika, 30, 357–370."
    ),
    "mcdonald": "McDonald, R. P. (1999). Test theory: A unified treatment. Erlbaum.",
    "shrout": (
        "Shrout, P. E., & Fleiss, J. L. (1979). Intraclass correlations: Uses in assessing rater reliability. "
        "Psychological Bulletin, 86, 420–428."
    ),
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
