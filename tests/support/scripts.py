"""The project's own scripts, and qgis_process in a profile of its own."""

import importlib.util
import json
import os
import shutil
import subprocess

from .shared import ROOT


def script(name):
    spec = importlib.util.spec_from_file_location(name, ROOT / "scripts" / f"{name}.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def call(*command, **options):
    done = subprocess.run([str(each) for each in command], capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Profile:
    """A fresh QGIS profile under ``folder``, which knows nothing of the checkout."""

    def __init__(self, folder):
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)

    def process(self, *arguments, **variables):
        # Debian 12's wrapper script passes an option that the program refuses.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        own = dict.fromkeys(["QGIS_CUSTOM_CONFIG_PATH", "XDG_RUNTIME_DIR"], str(self.folder))
        kept = {name: os.environ[name] for name in ("HOME", "QT_QPA_PLATFORM") if name in os.environ}
        environment = kept | own | {"PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"} | variables
        return call(program, *arguments, env=environment, cwd=self.folder)

    def enable(self):
        self.process("plugins", "enable", "ecopattern")

    def run(self, algorithm, parameters, **variables):
        """The results and the log of an algorithm or model."""
        arguments = [f"{name}={value}" for name, value in parameters.items()]
        return json.loads(self.process("--json", "run", algorithm, "--", *arguments, **variables))
