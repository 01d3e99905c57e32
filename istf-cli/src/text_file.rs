//! A file that is read to be rewritten, in the encoding that it has.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use istf_compiler::read::{bounded, charset, decode};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// The path `-` stands for standard input and output.
pub struct TextFile {
    /// Without its byte-order mark.
    pub text: String,
    bytes: Vec<u8>,
}

impl TextFile {
    pub fn read(path: &Path) -> Result<Self, String> {
        let bytes = match path == Path::new("-") {
            true => bounded(io::stdin().lock(), 0),
            false if path.exists() && !path.is_file() => {
                return Err("it is not a plain file".into());
            }
            false => bounded(File::open(path).map_err(|cause| cause.to_string())?, 0),
        };
        let bytes = bytes.map_err(|cause| cause.to_string())?;
        Ok(Self { text: decode(&bytes).map_err(|cause| cause.to_string())?, bytes })
    }

    /// The bytes of the file, if it had this `text`.
    pub fn encoded(&self, text: &str) -> Result<Vec<u8>, String> {
        let named = charset(&self.bytes).and_then(|name| Encoding::for_label(name.as_bytes()));
        let declared = || (named.unwrap_or(UTF_8), 0);
        let (encoding, mark) = Encoding::for_bom(&self.bytes).unwrap_or_else(declared);
        let mut bytes = self.bytes[..mark].to_vec();
        match () {
            () if encoding == UTF_16LE => {
                bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes))
            }
            () if encoding == UTF_16BE => {
                bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes))
            }
            () => bytes.extend_from_slice(&encoding.encode(text).0),
        }
        // A `@charset` rule that was out of place may have come to count.
        match decode(&bytes).is_ok_and(|read| read == text) {
            true => Ok(bytes),
            false => {
                Err("it would be read in another encoding; mend or remove its `@charset`".into())
            }
        }
    }

    /// Replaces the file by a rename, so that it is whole whatever happens. A link keeps pointing at it.
    pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
        if path == Path::new("-") {
            let mut output = io::stdout().lock();
            let written = output.write_all(bytes).and_then(|()| output.flush());
            return written.or_else(|cause| {
                if cause.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(cause) }
            });
        }
        let real = path.canonicalize()?;
        let permissions = real.metadata()?.permissions();
        if permissions.readonly() {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "it is read-only"));
        }
        let temporary = real.with_file_name(format!(".istf-fmt.{}.tmp", std::process::id()));
        let mut file = File::create_new(&temporary)?;
        let replaced = file
            .set_permissions(permissions)
            .and_then(|()| file.write_all(bytes))
            .and_then(|()| fs::rename(&temporary, &real));
        replaced.inspect_err(|_| drop(fs::remove_file(&temporary)))
    }
}
