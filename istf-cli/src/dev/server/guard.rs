//! Lets only pages from this machine in. Styles and messages quote the sources.

use std::net::IpAddr;

/// Whether a request with these headers is from a loopback origin, and meant for a loopback address.
/// Another `Host` is a name of someone else's that was made to lead here.
pub fn admits(host: &str, origin: &str) -> bool {
    let page = origin.strip_prefix("http://").or_else(|| origin.strip_prefix("https://"));
    is_loopback(host) && page.is_some_and(is_loopback)
}

/// `authority` is a host, and perhaps a port.
fn is_loopback(authority: &str) -> bool {
    let is_port = |port: &str| port.parse::<u16>().is_ok();
    let split = authority.rsplit_once(':').filter(|(_, port)| is_port(port));
    let host = split.map_or(authority, |(host, _)| host);
    let address = host.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(host);
    let is_name = host.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-._".contains(&byte));
    let top = host.rsplit('.').next().unwrap_or(host);
    match address.parse::<IpAddr>() {
        Ok(address) => address.is_loopback(),
        Err(_) => is_name && top.eq_ignore_ascii_case("localhost"),
    }
}
