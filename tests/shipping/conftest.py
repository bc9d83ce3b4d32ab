import sys
import zipfile

import pytest

from support.scripts import Profile, call
from support.shared import ROOT


@pytest.fixture(scope="session")
def package(tmp_path_factory):
    path = tmp_path_factory.mktemp("dist") / "ecopattern.zip"
    call(sys.executable, ROOT / "scripts" / "package", path)
    return path


@pytest.fixture(scope="session")
def installed(package, tmp_path_factory):
    """A fresh profile with the zip file installed."""
    profile = Profile(tmp_path_factory.mktemp("profile"))
    with zipfile.ZipFile(package) as archive:
        archive.extractall(profile.plugins)
    profile.enable()
    return profile
