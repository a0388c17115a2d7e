namespace Fspda.Designs;

/// <summary>How publishers name groups of countries. In each list, every word has a space on either side.</summary>
internal static class AggregateNames
{
    /// <summary>Eurostat's, the OECD's and the IMF's codes.</summary>
    public const string Blocs =
        " EU EU12 EU15 EU25 EU27 EU28 EU27X EA EA11 EA12 EA13 EA15 EA16 EA17 EA18 EA19 EA20 EA21 EEA EEA18 EEA28 "
        + "EEA30 EEA31 EFTA OECDE OECDXEA G7 G7M G20 G4E A5M NAFTA USMCA WEOWORLD ADVEC OEMDC G001 G110 G119 G163 "
        + "G200 G998 ";

    /// <summary>The World Bank's and others' codes that could also be tickers.</summary>
    public const string Codes =
        " AFE AFW ARB CEB CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDA IDB IDX INX LAC LCN LDC LIC LMC "
        + "LMY LTE MEA MIC MNA NAC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD W EU EA EURO "
        + "OAVG MAE ";

    /// <summary>The countries' own three-letter codes.</summary>
    public const string Countries =
        " ABW AFG AGO AIA ALB AND ARE ARG ARM ASM ATG AUS AUT AZE BDI BEL BEN BFA BGD BGR BHR BHS BIH BLR BLZ BMU "
        + "BOL BRA BRB BRN BTN BWA CAF CAN CHE CHI CHL CHN CIV CMR COD COG COK COL COM CPV CRI CUB CUW CYM CYP CZE "
        + "DEU DJI DMA DNK DOM DZA ECU EGY ERI ESP EST ETH FIN FJI FRA FRO FSM GAB GBR GEO GHA GIB GIN GMB GNB GNQ "
        + "GRC GRD GRL GTM GUM GUY HKG HND HRV HTI HUN IDN IMN IND IRL IRN IRQ ISL ISR ITA JAM JOR JPN KAZ KEN KGZ "
        + "KHM KIR KNA KOR KWT LAO LBN LBR LBY LCA LIE LKA LSO LTU LUX LVA MAC MAF MAR MCO MDA MDG MDV MEX MHL MKD "
        + "MLI MLT MMR MNE MNG MNP MOZ MRT MUS MWI MYS NAM NCL NER NGA NIC NLD NOR NPL NRU NZL OMN PAK PAN PER PHL "
        + "PLW PNG POL PRI PRK PRT PRY PSE PYF QAT ROU RUS RWA SAU SDN SEN SGP SLB SLE SLV SMR SOM SRB SSD STP SUR "
        + "SVK SVN SWE SWZ SXM SYC SYR TCA TCD TGO THA TJK TKM TLS TON TTO TUN TUR TUV TWN TZA UGA UKR URY USA UZB "
        + "VCT VEN VGB VIR VNM VUT WSM XKX YEM ZAF ZMB ZWE ";

    /// <summary>The two-letter codes of Eurostat's countries.</summary>
    public const string Europe =
        " AT BE BG CH CY CZ DE DK EE EL ES FI FR GB GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO RS SE SI SK TR "
        + "UK ";

    /// <summary>The codes of Our World in Data for countries, past or disputed, that have no standard one.</summary>
    public const string OwidCountries =
        " ABK AKD AUH BAD BAV CIS CYN CZS ERE GDR GFR HAN HSE HSG KOS KRU MEC MOD NAG PAK PMA RVN SAX SDN SEK SML "
        + "SOS SRM TRS TUS USS WRT YAR YGS YPR ZAN ";

    /// <summary>Words that name a region.</summary>
    public const string Regions =
        " world africa america americas asia europe oceania caribbean pacific mediterranean melanesia polynesia "
        + "eurasia baltics ";

    /// <summary>Words that may stand beside those.</summary>
    public const string RegionWords =
        " north northern south southern east eastern west western central middle southeast southeastern latin sub "
        + "saharan and the of rest other region total un fao wb ei bp ember eia gcp ilo sdg unsd who ";

    /// <summary>Phrases that mark a group wherever they stand in a name.</summary>
    public static readonly string[] Phrases =
    [
        "european union", "euro area", "eurozone", "euro zone", "european economic area",
        "european free trade association", "oecd", "high income", "low income", "middle income",
        "low and middle income", "advanced economies", "developing economies", "emerging market and",
        "emerging and developing", "developed countries", "developing countries", "developed regions",
        "developing regions", "developing states", "small states", "arab world", "ida and ibrd", "ida total",
        "ida only", "ida blend", "ibrd only", "demographic dividend", "heavily indebted poor", "fragile and conflict",
        "commonwealth of independent states", "asean", "brics", "opec", "major seven", "major five asia",
        "four big european", "africa excl", "america excl", "asia excl", "europe excl", "world excl",
        "world excluding", "australia and new zealand", "australia new zealand", "middle east north africa",
        "region who", "region of the americas", "african union", "gulf cooperation council", "mercosur",
        "nordic countries", "cis ei",
    ];
}
