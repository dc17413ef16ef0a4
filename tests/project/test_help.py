import pytest
from click.testing import CliRunner

from grader.cli import main


def test_help_lists_the_commands_in_the_order_of_a_week():
    shown = CliRunner().invoke(main, ["--help"]).output.partition("Commands:")[2]
    names = [line.split()[0] for line in shown.strip().splitlines()]
    week = ["demo", "list", "generate", "grade", "export"]
    assert [name for name in names if name in week] == week


@pytest.mark.parametrize("name", main.commands)
def test_each_command_has_help(name):
    assert CliRunner().invoke(main, [name, "--help"]).output.startswith(f"Usage: main {name} ")
