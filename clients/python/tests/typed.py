"""For mypy: what a user's type checker sees. Each ignore marks a mistake that it must find."""

import fspda

fit = fspda.fit("sales.csv", treated=["a", "b"], start=2013, max_size=3)
average: float = fit.effect.average
rank: float | None = fspda.placebo("sales.csv", treated="a", start="2013-01").rank_p_value
fit.effect.avrage  # type: ignore[attr-defined]
fspda.power("sales.csv", horizon="long")  # type: ignore[arg-type]
fspda.fit("sales.csv", method="autoo")  # type: ignore[call-overload]
fit.plot("effect").save("effect.png")
