"""Other people's repositories, pinned to commits.

    remotes    where a repository is, and which version is wanted
    lockfile   msc.lock, which holds the pins
    store      a project's copies of the pinned commits
    git        the only code that uses the network

Whatever a repository says is untrusted. It is checked on becoming a Remote or a Pin, so that no
later step can take it for an option or a path.
"""

from msc.dependencies.remotes import Remote
from msc.dependencies.store import FOLDER_NAME, FetchingStore, Store, Unavailable

__all__ = ["FOLDER_NAME", "FetchingStore", "Remote", "Store", "Unavailable"]
