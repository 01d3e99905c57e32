//! The folders and files that automatic detection passes over. The lists are those of Tailwind CSS 4.3.

use std::collections::HashSet;
use std::sync::LazyLock;

const FOLDERS: &str = ".git .hg .jj .next .parcel-cache .pnpm-store .svelte-kit .svn .turbo .venv \
    .vercel .yarn __pycache__ node_modules venv";

const FILES: [&str; 4] = ["package-lock.json", "pnpm-lock.yaml", ".gitignore", ".env"];

const EXTENSIONS: &str = "\
    3dm 3ds 3g2 3gp 7z DS_Store a aac adp ai aif aiff alz ape apk appimage ar arj asf au avi \
    avif bak baml bh bin bk bmp btif bz2 bzip2 cab caf cgm class cmx cpio cr2 cur dat db dcm deb \
    dex djvu dll dmg dng doc docm docx dot dotm dra dsk dts dtshd dvb dwg dxf ecelp4800 \
    ecelp7470 ecelp9600 egg eol eot epub exe exr f4v fbs fh fla flac flatpak fli flv fpx fst fvt \
    g3 geojson gh gif graffle gz gzip h261 h263 h264 hdr icns ico ief img ipa iso jar jpeg jpg \
    jpgv jpm jxr key ktx less lha lib lock lockb log lvp lz lzh lzma lzo m3u m4a m4v mar mdi mht \
    mid midi mj2 mka mkv mmr mng mobi mov movie mp3 mp4 mp4a mpeg mpg mpga mxu nef node npx \
    numbers nupkg o oa odp ods odt oga ogg ogv otf ott pages pbm pcx pdb pdf pea pgm pic plist \
    png pnm pot potm potx ppa ppam ppm pps ppsm ppsx ppt pptm pptx psd pya pyc pyo pyv qt rar \
    ras raw resources rgb rip rlc rmf rmvb rpm rtf rz s3m s7z sass scpt scss sgi shar sil sketch \
    slk smv snap snk so sqlite sqlite3 stl storedata styl sub suo swf symbolsarchive tar tbz \
    tbz2 tga tgz thmx tif tiff tlz ttc ttf txz udf uvh uvi uvm uvp uvs uvu viv vob war wasm wav \
    wax wbmp wdp weba webm webp whl wim wm wma wmv wmx woff woff2 wrm wvx xbm xif xla xlam xls \
    xlsb xlsm xlsx xlt xltm xltx xm xmind xpi xpm xwd xz z zip zipx";

pub fn is_skipped_folder(name: &str) -> bool {
    FOLDERS.split(' ').any(|skipped| skipped == name)
}

pub fn is_skipped_file(name: &str) -> bool {
    static SKIPPED: LazyLock<HashSet<&str>> = LazyLock::new(|| EXTENSIONS.split(' ').collect());
    FILES.contains(&name)
        || name.starts_with(".env.")
        || name.rsplit_once('.').is_some_and(|(_, extension)| SKIPPED.contains(extension))
}

/// Whether a running program is likely to change such a file.
pub fn is_restless(name: &str) -> bool {
    [".db", ".log", ".sqlite", ".sqlite3"].iter().any(|ending| name.ends_with(ending))
}

/// Whether the extractor writes such a file beside a sheet. What it names would never go out of use.
pub fn is_output(name: &str) -> bool {
    name.ends_with(".css.map") || name.ends_with(".css.manifest")
}
