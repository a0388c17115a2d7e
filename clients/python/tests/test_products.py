import pandas as pd
import pytest

import fspda

COLUMNS = {"unit": "shop", "time": "month", "outcome": "sales", "treatment": "policy"}


@pytest.mark.parametrize("analyse", [fspda.fit, fspda.staggered])
def test_each_value_has_a_row_with_its_own_effect(long, analyse):
    rows = pd.concat([long.assign(product=1), long.assign(product=2, sales=-long.sales)])

    study = analyse(rows, **COLUMNS, each="product", save="study.json")

    assert isinstance(study, fspda.Each) and isinstance(fspda.run("study.json", data=rows), fspda.Each)
    assert list(study.results.value) == ["1", "2"]
    assert list(study.results.verdict) == ["increase", "decrease"]
    assert study.results.effect[0] == analyse(long, **COLUMNS).effect.average
    assert list(study.plot().data.label) == ["1", "2"]


def test_a_ratio_has_its_total_in_the_numerators_units(long):
    fit = fspda.fit(long.assign(orders=4), **COLUMNS, denominator="orders")

    plain = fspda.fit(long, **COLUMNS)
    assert fit.effect.average == pytest.approx(plain.effect.average / 4)
    assert fit.effect.total == pytest.approx(plain.effect.total)
