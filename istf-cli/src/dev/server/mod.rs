//! Listens for pages: each asks its questions over HTTP, and hears of saves over a WebSocket.

mod guard;
mod request;

use request::{Head, LONGEST_BODY};
use std::io::{self, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;
use std::time::Duration;
use tungstenite::protocol::Role;

/// A page that takes longer to send or to take something is let go.
const PATIENCE: Duration = Duration::from_secs(5);
/// As much as the compiler's threads have.
pub const STACK: usize = 16 << 20;

/// A page that hears of saves.
pub struct Listener(tungstenite::WebSocket<TcpStream>);

impl Listener {
    /// Returns whether the page is still there.
    pub fn tell(&mut self, event: &str) -> bool {
        self.0.send(event.into()).is_ok()
    }
}

/// What pages reach.
pub trait Service: Send + Sync + 'static {
    /// `None` for a malformed question.
    fn answer(&self, question: &[u8]) -> Option<String>;

    /// Takes a page that has caught up with this `revision` of the sources.
    fn welcome(&self, page: Listener, revision: &str);
}

pub fn bind(port: u16) -> Result<TcpListener, String> {
    TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|cause| match cause.kind() {
        io::ErrorKind::AddrInUse => format!(
            "port {port} is in use\nhelp: stop the other `istf dev` if there is one, or choose a port with `--port`"
        ),
        _ => format!("can't listen on port {port}: {cause}"),
    })
}

pub fn serve(listener: TcpListener, service: Arc<impl Service>) {
    thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            let service = Arc::clone(&service);
            // The page tries again.
            let _ = thread::Builder::new().stack_size(STACK).spawn(move || talk(stream, &*service));
        }
    });
}

fn talk(mut stream: TcpStream, service: &impl Service) -> io::Result<()> {
    stream.set_nodelay(true)?;
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    let mut reader = BufReader::new(stream.try_clone()?);
    while let Some(head) = Head::read(&mut reader) {
        if !guard::admits(&head.host, &head.origin) {
            return refuse(stream, "403 Forbidden");
        }
        match (&*head.method, head.target.split_once('?').unwrap_or((&head.target, ""))) {
            ("GET", ("/", _)) => respond(&mut stream, &head, "")?,
            ("GET", ("/events", revision)) if !head.socket_key.is_empty() => {
                service.welcome(upgrade(stream, &head)?, revision);
                break;
            }
            ("POST", ("/styles", _)) if head.length > LONGEST_BODY => {
                return refuse(stream, "413 Content Too Large");
            }
            ("POST", ("/styles", _)) => {
                let mut question = Vec::new();
                reader.by_ref().take(head.length).read_to_end(&mut question)?;
                match service.answer(&question) {
                    Some(answer) => respond(&mut stream, &head, &answer)?,
                    None => return refuse(stream, "400 Bad Request"),
                }
            }
            _ => return refuse(stream, "404 Not Found"),
        }
    }
    Ok(())
}

fn respond(stream: &mut TcpStream, head: &Head, body: &str) -> io::Result<()> {
    let response = format!(
        "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nCache-Control: no-store\r\n\
         Access-Control-Allow-Origin: {}\r\nContent-Length: {}\r\n\r\n{body}",
        head.origin,
        body.len()
    );
    stream.write_all(response.as_bytes())
}

fn refuse(mut stream: TcpStream, status: &str) -> io::Result<()> {
    let response = format!("HTTP/1.1 {status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
    stream.write_all(response.as_bytes())
}

fn upgrade(mut stream: TcpStream, head: &Head) -> io::Result<Listener> {
    let response = format!(
        "HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\
         Sec-WebSocket-Accept: {}\r\n\r\n",
        tungstenite::handshake::derive_accept_key(head.socket_key.as_bytes())
    );
    stream.write_all(response.as_bytes())?;
    Ok(Listener(tungstenite::WebSocket::from_raw_socket(stream, Role::Server, None)))
}
