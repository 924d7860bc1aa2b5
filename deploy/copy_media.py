"""Copies every file from the bucket to the media folder, for from-seaweedfs.yml. If it is cut short, run it again."""

from reelgate.store.media.folder import FolderStore
from reelgate.store.media.s3 import S3Store
from reelgate.system.settings import Settings

settings = Settings()
if settings.media_dir is None:
    raise SystemExit("REELGATE_MEDIA_DIR is not set.")
done = settings.media_dir.parent / "copied"
if done.exists():
    raise SystemExit("The media has been copied already. A second copy would bring back what was erased since.")
bucket, folder = S3Store(settings), FolderStore(settings.media_dir)
keys = [key for key, _ in bucket.list("")]
for key in keys:
    with bucket.local(key) as file:
        folder.put(key, file)
done.touch()
print(f"Copied {len(keys)} files.")
