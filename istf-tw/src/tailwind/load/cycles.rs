//! Orders definitions that use each other.

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unseen,
    Open,
    Done,
}

/// The numbers of `uses`, each after those that it lists, or else those of a cycle.
pub fn ordered(uses: &[Vec<usize>]) -> Result<Vec<usize>, Vec<usize>> {
    let mut states = vec![State::Unseen; uses.len()];
    let mut followed = vec![0; uses.len()];
    let mut order = Vec::new();
    for start in 0..uses.len() {
        let mut path = Vec::new();
        if states[start] == State::Unseen {
            path.push(start);
        }
        while let Some(&user) = path.last() {
            states[user] = State::Open;
            let Some(&used) = uses[user].get(followed[user]) else {
                states[user] = State::Done;
                order.extend(path.pop());
                continue;
            };
            followed[user] += 1;
            match states[used] {
                State::Unseen => path.push(used),
                State::Open => return Err(path.into_iter().skip_while(|&it| it != used).collect()),
                State::Done => {}
            }
        }
    }
    Ok(order)
}
