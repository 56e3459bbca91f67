import re
import time

import pytest

from tests.live_server import ROOT
from tests.workbench.bench import run_in_shell, value_in_cell

expect = pytest.importorskip("playwright.sync_api").expect

STATIC, SPECTRA = "Static forces", "Response spectra"
RECORD = (ROOT / "examples/record.AT2").read_text()
# Elastic to 1000 kN at 20 mm, then flat to 80 mm: ductility 4. As a German spreadsheet copies it.
FLAT_CURVE = "d (m)\tV (kN)\r\n0\t0\r\n0,01\t500\r\n0,02\t1000\r\n0,05\t1000\r\n0,08\t1000\r\n"


def test_every_code_opens_on_a_result_that_its_curl_line_gives_too(loads):
    codes = [code["id"] for code in run_in_shell(f"curl {loads.site}/v1/codes")["codes"]]
    for code in [*(each for each in codes if each != "asce7-22"), "asce7-22"]:
        reply = loads.reply_to(
            f"{code}/static", lambda c=code: loads.field("code").select_option(c)
        )
        assert loads.figure(STATIC, "base_shear") == pytest.approx(reply["base_shear"], rel=5e-4)
        assert run_in_shell(loads.snippet(STATIC, "curl")) == reply
        assert loads.card(STATIC).locator(".warnings li").count() == len(reply["warnings"])
        assert f"{code}/spectrum" in loads.snippet("Design spectrum", "curl")
    assert loads.fits_a_phone()


def test_loads_follow_the_inputs_and_leave_as_formula_table_and_report(bench):
    bench.open("loads")
    bench.paste("heights", "3,5\r\n3,5\r\n")
    bench.paste("weights", "1000\t600")
    # On the plateau V = SDS W / R, and forces go as w z: 3500 to 4200.
    assert bench.figure(STATIC, "base_shear") == 1600 / 8
    card = bench.card(STATIC)
    expect(card.locator("tbody td:nth-child(4)")).to_have_text(["109.1", "90.9"])
    expect(card.locator("path.arrows")).to_have_attribute("d", re.compile(r"^(M[^M]+){2}$"))
    assert value_in_cell(bench.snippet(STATIC, "Cell formula")) == pytest.approx(200)
    card.get_by_role("button", name="Copy").click()
    assert bench.page.evaluate("navigator.clipboard.readText()").startswith("=NUMBERVALUE")

    with bench.page.expect_download() as download:
        card.get_by_role("button", name="CSV").click()
    assert "109.0909" in download.value.path().read_text()
    with bench.page.expect_popup() as popup:
        card.get_by_role("button", name="Report").click()
    expect(popup.value.locator("body")).to_contain_text("12.8")
    # The policy of the page, which the report inherits, has let its styles through.
    assert popup.value.evaluate("[...document.styleSheets].some(sheet => sheet.cssRules.length)")
    popup.value.close()

    bench.paste("weights", "1,000\r\n1,200\r\n")
    expect(bench.error_beside("weights")).to_contain_text("thousands")
    expect(bench.field("weights")).to_have_value("1000; 600")


def test_an_error_stands_beside_its_field_and_hides_the_old_result(loads):
    loads.field("weights").fill("3000, <b>heavy</b>")
    card = loads.card(STATIC, "failed")
    expect(loads.error_beside("weights")).to_contain_text("<b>heavy</b>' is not a number")
    expect(loads.field("weights")).to_have_attribute("aria-invalid", "true")
    expect(card.locator(".figures")).to_be_hidden()
    expect(card.get_by_role("button", name="Report")).to_be_hidden()
    loads.field("weights").fill("100, 100, 100, 100, 100, 100")
    assert loads.figure(STATIC, "weight") == 600
    expect(loads.error_beside("weights")).to_be_empty()


def test_units_swap_an_example_but_never_rewrite_what_was_typed(bench):
    in_kilonewtons = bench.open("loads").figure(STATIC, "weight")
    bench.field("units").select_option("us")
    assert bench.figure(STATIC, "weight") == pytest.approx(in_kilonewtons / 4.448, rel=0.01)
    bench.field("weights").fill("10, 10, 10, 10, 10, 10")
    bench.field("units").select_option("tonf")
    expect(bench.card(STATIC).locator("[data-field=weight] dd")).to_have_text("60 tonf")
    expect(bench.page.get_by_text("Your numbers were not converted")).to_be_visible()


def test_a_late_reply_never_replaces_a_newer_one(loads):
    held = []
    loads.page.route("**/static", lambda route: held.append(route), times=1)
    with loads.page.expect_request("**/static"):
        loads.field("weights").fill("1, 1, 1, 1, 1, 1")
    expect(loads.page.get_by_label(STATIC)).to_have_attribute("data-state", "working")
    with loads.page.expect_event("requestfailed"):
        loads.field("weights").fill("2, 2, 2, 2, 2, 2")
    assert loads.figure(STATIC, "weight") == 12
    held[0].continue_()
    assert loads.figure(STATIC, "weight") == 12


def test_a_full_service_is_asked_again_after_its_wait_and_a_lost_one_on_request(loads):
    asked = []

    def refuse_once(route):
        asked.append(time.monotonic())
        if len(asked) > 1:
            return route.continue_()
        return route.fulfill(status=503, headers={"Retry-After": "1"}, json={"errors": []})

    loads.page.route("**/static", refuse_once, times=2)
    loads.field("weights").fill("1, 1, 1, 1, 1, 1")
    expect(loads.page.get_by_label(STATIC)).to_contain_text("Trying again in 1 s")
    loads.field("weights").fill("2, 2, 2, 2, 2, 2")
    assert loads.figure(STATIC, "weight") == 12
    assert asked[1] - asked[0] >= 1

    loads.page.route("**/static", lambda route: route.abort(), times=1)
    loads.field("weights").fill("3, 3, 3, 3, 3, 3")
    loads.card(STATIC, "failed").get_by_role("button", name="Try again").click()
    assert loads.figure(STATIC, "weight") == 18


def test_a_dropped_record_keeps_its_name_as_text_on_the_page_and_in_the_shell(bench, tmp_path):
    bench.open("spectra")
    formula = bench.snippet(SPECTRA, "Cell formula")
    peak = float(bench.card(SPECTRA).locator(".figures b").first.inner_text())
    assert value_in_cell(formula) == pytest.approx(peak, rel=5e-4)

    name = "<img src=x> it's $HOME; زلزله, 1.AT2"
    (tmp_path / name).write_text(RECORD)
    reply = bench.reply_to("spectra/elastic", lambda: bench.drop("file", name, RECORD))
    card = bench.card(SPECTRA)
    expect(card).to_contain_text("A cell cannot send a file")
    expect(card.locator("figcaption").first).to_contain_text("<img src=x>")
    assert bench.page.locator("main img").count() == 0
    assert run_in_shell(bench.snippet(SPECTRA, "curl"), tmp_path) == reply
    assert bench.fits_a_phone()

    bench.field("kind").select_option("rotd")
    expect(bench.card(SPECTRA, "failed")).to_contain_text("pair")
    bench.page.get_by_role("button", name=f"Remove {name}").click()
    for kind, quantity in [("rotd", "RotD50"), ("ductility", "Rμ"), ("strength", "CR")]:
        bench.field("kind").select_option(kind)
        expect(bench.card(SPECTRA).locator("dt").first).to_have_text(f"Peak {quantity}")


def test_pasted_columns_give_r_and_fragility(bench):
    bench.open("pushover")
    expect(bench.card("Fragility").locator(".warnings")).to_contain_text("elastic-drift-shape")
    bench.field("method").select_option("spo2ida")
    bench.field("design_shear").fill("500")
    bench.field("period").fill("1.2")
    bench.field("idealization").select_option("equal-energy")
    bench.card("R factor")
    reply = bench.reply_to("r-factor", lambda: bench.paste("pasted", FLAT_CURVE))
    # Equal displacements at this period: R = μ Ω = 4 × 2.
    assert bench.figure("R factor", "r") == 8
    assert run_in_shell(bench.snippet("R factor", "curl")) == reply
    assert value_in_cell(bench.snippet("R factor", "Cell formula")) == pytest.approx(8)
    median = pytest.approx(bench.figure("Fragility", "collapse.median"), rel=5e-4)
    assert run_in_shell(bench.snippet("Fragility", "curl"))["collapse"]["median"] == median
    assert value_in_cell(bench.snippet("Fragility", "Cell formula")) == median
    assert bench.fits_a_phone()

    bench.paste("pasted", "nothing of use")
    bench.card("Fragility", "failed")
    expect(bench.error_beside("pasted")).to_be_visible()


def test_an_elastoplastic_fit_is_drawn_level_on_a_curve_that_hardens(bench):
    bench.open("pushover")
    bench.reply_to("r-factor", lambda: bench.field("idealization").select_option("equal-energy"))
    drawn = bench.card("R factor").locator("g path.line.colour-1").get_attribute("d")
    _, at_yield, at_end = re.findall(r",([\d.]+)", drawn)
    assert at_end == at_yield


def test_a_storey_file_gives_a_formula_only_where_lists_give_the_same(loads):
    loads.drop("storeys", "a.csv", "storey,height,weight\n2,3,600\n1,3,1000\n")
    assert value_in_cell(loads.snippet(STATIC, "Cell formula")) == pytest.approx(1600 / 8)
    loads.page.route("**/static?*field=*", lambda route: route.fulfill(body="1601"), times=1)
    loads.card(STATIC).get_by_label("Value").select_option("Weight W")
    expect(loads.card(STATIC)).to_contain_text("would not give the value")
    loads.page.get_by_role("button", name="Remove a.csv").click()


def test_the_keyboard_alone_changes_an_input_and_reaches_the_curl_line(bench):
    before = bench.open("loads").figure("Design spectrum", "elastic")
    keyboard = bench.page.keyboard

    def tab_to(target):
        for _ in range(30):
            keyboard.press("Tab")
            if target.evaluate("element => element === document.activeElement"):
                return
        pytest.fail(f"Tab never reaches {target}")

    tab_to(bench.field("sds"))
    keyboard.press("ArrowUp")
    assert bench.figure("Design spectrum", "elastic") == before + 1
    tab_to(bench.card(STATIC).get_by_role("tab", name="Table"))
    keyboard.press("ArrowRight")
    keyboard.press("ArrowRight")
    expect(bench.card(STATIC).locator("pre")).to_contain_text("sds=2")


def test_a_key_is_asked_for_once_and_never_shown(bench, locked_site):
    bench.site, key = locked_site, "s3cret+key"
    dialog = bench.open("loads").page.get_by_role("dialog")
    dialog.get_by_label("API key").fill("wrong")
    bench.page.keyboard.press("Enter")
    expect(dialog).to_contain_text("That key is not valid")
    dialog.get_by_label("API key").fill(key)
    bench.page.keyboard.press("Enter")
    bench.card(STATIC)
    bench.page.reload()
    shear = pytest.approx(bench.figure(STATIC, "base_shear"), rel=5e-4)
    line, formula = bench.snippet(STATIC, "curl"), bench.snippet(STATIC, "Cell formula")
    assert "s3cret" not in line + formula + bench.page.content() + bench.page.url
    assert run_in_shell(line, LARZEH_API_KEY=key)["base_shear"] == shear
    assert value_in_cell(formula, key) == shear


def test_the_reference_loads_from_this_host_alone(bench):
    bench.open("loads").page.get_by_role("link", name="API reference").click()
    expect(bench.page.get_by_text("/v1/spectra/elastic").first).to_be_visible()
