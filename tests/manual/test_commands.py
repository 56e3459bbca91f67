"""Commands in running text, and in blocks that `make test` does not run: what they name exists."""

import os
import re
import shlex
from importlib.util import find_spec

import pytest
import yaml
from click.testing import CliRunner

from service.calc import Calculations
from service.cli import main
from tests.live_server import ROOT
from tests.manual.blocks import CANNOT_RUN, Runner, blocks_for, blocks_in
from tests.manual.pages import spans
from tests.manual.running import shell

MAKEFILE = (ROOT / "Makefile").read_text()
COMMANDS = sorted(
    {command for block in blocks_in("sh") for command in block.commands}
    | set(spans(r"(make|larzeh|pytest|python|kubectl|docker) .*"))
)


def commands(form):
    found = [command for command in COMMANDS if re.match(form, command)]
    assert found, form
    return pytest.mark.parametrize("command", found)


@commands("make ")
def test_a_make_target_exists_with_its_variables(command):
    _, target, *settings = shlex.split(command)
    assert re.search(rf"^{target}:", MAKEFILE, re.MULTILINE)
    variables = dict(setting.split("=", 1) for setting in settings)
    for name in variables:
        assert re.search(rf"\$\({name}\)", MAKEFILE)
    for benchmark in variables.get("ONLY", "").split():
        listing = ROOT / "benchmarks" / ("load" if target == "load" else "") / "__main__.py"
        assert f'"{benchmark}"' in listing.read_text()


@commands("python -m ")
def test_a_module_can_be_run(command):
    name = command.split()[2]
    is_a_package = find_spec(name).submodule_search_locations
    if is_a_package:
        assert find_spec(f"{name}.__main__")
    else:
        assert '__name__ == "__main__"' in find_spec(name).loader.get_source(name)


@commands("pytest ")
def test_the_tests_named_exist(command):
    assert (ROOT / command.split()[1]).exists()


@commands(r"larzeh (?!calc)")
def test_a_larzeh_command_takes_its_options(command):
    _, name, *arguments = shlex.split(command)
    assert main.commands[name].make_context(name, arguments).args == []


@commands(r"larzeh calc .*--help")
def test_the_help_of_a_calculation_is_shown(settings, command):
    result = CliRunner().invoke(Calculations(settings), command.split()[2:])
    assert (result.exit_code, "spectra/elastic" in result.output) == (0, True)


@commands(CANNOT_RUN["kubectl"])
def test_kubectl_names_what_the_manifests_hold(command):
    manifests = "".join(path.read_text() for path in (ROOT / "k8s").rglob("*.yaml"))
    for folder in re.findall(r"k8s/\S+", command):
        assert (ROOT / folder / "kustomization.yaml").exists()
    assert set(re.findall(r"larzeh-[\w-]+", command)) <= set(re.findall(r"[\w-]+", manifests))


@commands(r"docker build --tag")
def test_the_image_is_tagged_with_this_version(client, command):
    assert f" larzeh:{client.get('/openapi.json').json['info']['version']} " in command


@commands(r"printf .* > \.env")
def test_the_env_file_has_the_secrets_that_compose_needs(tmp_path, command):
    written = shell(f"{command}; cat .env", tmp_path, os.environ, 60)
    services = yaml.safe_dump(yaml.safe_load((ROOT / "compose.yaml").read_text()))
    needed = set(re.findall(r"\$\{(\w+):\?", services))
    assert set(re.findall(r"^(\w+)=[0-9a-f]{48}$", written, re.MULTILINE)) == needed != set()


@pytest.mark.parametrize("block", blocks_for(Runner.CI), ids=str)
def test_a_check_is_one_that_ci_runs(block):
    script = (ROOT / ".ci/run").read_text()
    packages = re.search(r"^packages=\((.*)\)", script, re.MULTILINE)[1].split()
    for command in block.commands:
        if command.startswith("apt-get"):
            assert {word for word in command.split()[2:] if word[0] != "-"} <= set(packages)
        else:
            assert re.search(rf"^{re.escape(command)}( |$)", script, re.MULTILINE)
