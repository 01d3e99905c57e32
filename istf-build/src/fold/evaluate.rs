//! Works out the values that a Rust expression may have.

use super::names::{At, Names, Target};
use super::number::Number;
use super::search::resolve;
use super::styles::Modules;
use super::value::{MOST_LEVELS, RUN_TIME, Unknown, Value, distinct};
use crate::rust::Initialized;
use crate::sources::{Lines, RustFile};
use istf_compiler::compile::fold::choices::{Choices, Leaf, contents, is_sign, is_word};
use istf_compiler::read::string_literal;
use istf_runtime::__private::lock;
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use std::collections::HashMap;
use std::sync::{Mutex, OnceLock};

/// How many operators and brackets may enclose a value, in all the definitions that lead to it.
const MOST_OPERATORS: usize = 512;

/// The macros that never give a value.
const DIVERGING: [&str; 4] = ["panic", "todo", "unimplemented", "unreachable"];

pub type Values = Result<Vec<Value>, Unknown>;

#[derive(PartialEq, Eq, Hash)]
enum Question {
    /// The definition whose expression is at this offset.
    Definition(usize),
    /// A path in this scope.
    Path(usize, Vec<String>),
}

/// Values, and how many levels lead to them. With those, no outcome depends on which call asked first.
type Answer = (Values, usize);

/// The text of a whole program, and what has been worked out from it. Threads share it.
pub struct Folder<'f> {
    pub(super) names: Names<'f>,
    /// For each file, what has been worked out in it.
    known: Vec<Mutex<HashMap<Question, Answer>>>,
    pub(super) modules: Mutex<Modules>,
    lines: Vec<OnceLock<Lines>>,
}

impl<'f> Folder<'f> {
    pub fn new(files: &'f [RustFile<'f>]) -> Self {
        Self {
            names: Names::new(files),
            known: files.iter().map(|_| Mutex::default()).collect(),
            modules: Mutex::default(),
            lines: files.iter().map(|_| OnceLock::new()).collect(),
        }
    }

    /// The line of an offset in a file, from 1.
    pub(super) fn line(&self, file: usize, offset: usize) -> u32 {
        self.lines[file].get_or_init(|| Lines::new(&self.names.files[file].text)).position(offset).0
            + 1
    }
}

/// Where some tokens were lexed from, and so what their names mean.
#[derive(Clone)]
pub(super) struct Context {
    pub file: usize,
    pub offset: usize,
    /// The names that patterns among the tokens bind.
    pub bound: Vec<String>,
}

/// The work on the references of one call.
pub(super) struct Evaluator<'e, 'f> {
    pub folder: &'e Folder<'f>,
    /// How many definitions and macro calls are waiting for a value.
    level: usize,
    /// The highest level that the innermost of them has reached.
    reached: usize,
    operators: usize,
}

impl<'e, 'f> Evaluator<'e, 'f> {
    pub fn new(folder: &'e Folder<'f>) -> Self {
        Self { folder, level: 0, reached: 0, operators: 0 }
    }

    /// The values of each leaf of an expression.
    pub fn leaves(
        &mut self,
        tokens: &[TokenTree],
        context: &Context,
    ) -> Result<Vec<Vec<Value>>, Unknown> {
        let Some(choices) = Choices::of(tokens) else {
            return Ok(vec![self.operation(tokens, context)?]);
        };
        let mut context = context.clone();
        context.bound.extend_from_slice(&choices.bound);
        let values = |leaf| match leaf {
            Leaf::Value(tokens) => self.operation(tokens, &context),
            Leaf::Declined => Ok(vec![Value::Absent]),
        };
        choices.leaves().into_iter().map(values).collect()
    }

    fn expression(&mut self, tokens: &[TokenTree], context: &Context) -> Values {
        distinct(self.leaves(tokens, context)?.concat())
    }

    /// Does `work` one level further in.
    pub fn deeper(&mut self, work: impl FnOnce(&mut Self) -> Values) -> Values {
        self.reach(self.level + 1)?;
        self.level += 1;
        let values = work(self);
        self.level -= 1;
        values
    }

    fn reach(&mut self, level: usize) -> Result<(), Unknown> {
        self.reached = self.reached.max(level);
        if level > MOST_LEVELS { Err(Unknown::TooDeep) } else { Ok(()) }
    }

    /// An expression that is no choice as a whole.
    fn operation(&mut self, tokens: &[TokenTree], context: &Context) -> Values {
        if self.operators == MOST_OPERATORS {
            return Err(Unknown::TooDeep);
        }
        self.operators += 1;
        let values = match last_operator(tokens, "+-").or_else(|| last_operator(tokens, "*/%")) {
            Some((at, operator)) => {
                self.binary(&tokens[..at], operator, &tokens[at + 1..], context)
            }
            None => self.operand(tokens, context),
        };
        self.operators -= 1;
        values
    }

    fn binary(
        &mut self,
        left: &[TokenTree],
        operator: char,
        right: &[TokenTree],
        context: &Context,
    ) -> Values {
        let lefts = self.operation(left, context)?;
        let mut values = Vec::new();
        for right in self.operation(right, context)? {
            let Value::Number(right) = right else { return Err(RUN_TIME) };
            values.extend(map_numbers(&lefts, |left| left.apply(operator, right))?);
        }
        distinct(values)
    }

    fn operand(&mut self, tokens: &[TokenTree], context: &Context) -> Values {
        match tokens {
            [value @ .., keyword, TokenTree::Ident(name)] if is_word(keyword, "as") => {
                map_numbers(&self.operation(value, context)?, |number| {
                    number.cast(&name.to_string())
                })
            }
            [sign, value @ ..] if is_sign(sign, '-') => {
                map_numbers(&self.operation(value, context)?, Number::negated)
            }
            [sign, value @ ..] if is_sign(sign, '&') || is_sign(sign, '*') => {
                self.operation(value, context)
            }
            [value @ .., dot, method, TokenTree::Group(_)]
                if is_sign(dot, '.') && is_word(method, "clone") =>
            {
                self.operation(value, context)
            }
            [TokenTree::Group(group)] if group.delimiter() != Delimiter::Bracket => {
                self.expression(&contents(group), context)
            }
            [token @ TokenTree::Literal(literal)] => match string_literal(token) {
                Some(string) => Ok(vec![Value::Text(string.value.into())]),
                None => {
                    Ok(vec![Value::Number(Number::parse(&literal.to_string()).ok_or(RUN_TIME)?)])
                }
            },
            [name @ .., bang, TokenTree::Group(arguments)] if is_sign(bang, '!') => {
                let name = path(name).and_then(|mut path| path.pop()).ok_or(RUN_TIME)?;
                if DIVERGING.contains(&&*name) {
                    return Ok(Vec::new());
                }
                self.deeper(|this| this.macro_call(&name, arguments.stream(), context))
            }
            [function @ .., TokenTree::Group(arguments)] => {
                self.function_call(&path(function).ok_or(RUN_TIME)?, contents(arguments), context)
            }
            _ => self.named(path(tokens).ok_or(RUN_TIME)?, context),
        }
    }

    /// The few functions that give what they get.
    fn function_call(
        &mut self,
        function: &[String],
        mut arguments: Vec<TokenTree>,
        context: &Context,
    ) -> Values {
        arguments.pop_if(|last| is_sign(last, ','));
        match (function, &arguments[..]) {
            ([only], value) if only == "Some" => self.expression(value, context),
            ([.., owner, name], [first, second, body @ ..])
                if owner == "LazyLock"
                    && name == "new"
                    && is_sign(first, '|')
                    && is_sign(second, '|') =>
            {
                self.expression(body, context)
            }
            _ => Err(RUN_TIME),
        }
    }

    fn named(
        &mut self,
        path: Vec<String>,
        &Context { file, offset, ref bound }: &Context,
    ) -> Values {
        let definitions = self.folder.names.definitions(file);
        if let [name] = &path[..] {
            match (name.as_str(), definitions.local(name, offset)) {
                ("None", _) => return Ok(vec![Value::Absent]),
                ("true" | "false", _) => return Ok(vec![Value::Text(name.as_str().into())]),
                _ if bound.contains(name) => return Err(RUN_TIME),
                (_, Some(local)) => {
                    return self.definition(file, local.value.as_ref().ok_or(RUN_TIME)?);
                }
                (_, None) => {}
            }
        }
        let scope = definitions.deciding(definitions.scope_at(offset));
        self.once(file, Question::Path(scope, path.clone()), |this| this.item(&path, (file, scope)))
    }

    fn item(&mut self, path: &[String], at: At) -> Values {
        let path: Vec<&str> = path.iter().map(String::as_str).collect();
        let (targets, wanted) = resolve(&self.folder.names, &path, at);
        let mut failure = Unknown::RunTime(wanted);
        let mut all = Vec::new();
        // Of several meanings one is the compiled one, and any that is known may be that.
        for target in targets {
            let values = match target {
                Target::Value(file, definition) => self.definition(file, &definition),
                Target::Export(file, call, name) => self.export(file, call, &name),
                _ => continue,
            };
            match values {
                Ok(values) => all.extend(values),
                Err(Unknown::TooDeep) => return Err(Unknown::TooDeep),
                Err(unknown) => failure = unknown,
            }
        }
        if all.is_empty() { Err(failure) } else { distinct(all) }
    }

    fn definition(&mut self, file: usize, definition: &Initialized) -> Values {
        let question = Question::Definition(definition.expression.start);
        self.once(file, question, |this| this.deeper(|this| this.initializer(file, definition)))
    }

    /// What `work` gives, or gave when the question was first asked.
    fn once(
        &mut self,
        file: usize,
        question: Question,
        work: impl FnOnce(&mut Self) -> Values,
    ) -> Values {
        let known = &self.folder.known[file];
        let answer = lock(known).get(&question).cloned();
        if let Some((values, levels)) = answer {
            self.reach(self.level + levels)?;
            return values;
        }
        let outer = std::mem::replace(&mut self.reached, self.level);
        let values = work(self);
        if !matches!(values, Err(Unknown::TooDeep)) {
            lock(known).insert(question, (values.clone(), self.reached - self.level));
        }
        self.reached = self.reached.max(outer);
        values
    }

    fn initializer(
        &mut self,
        file: usize,
        Initialized { declared, expression }: &Initialized,
    ) -> Values {
        let text = &self.folder.names.files[file].text;
        let tokens: TokenStream = text[expression.clone()].parse().map_err(|_| RUN_TIME)?;
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let context = Context { file, offset: expression.start, bound: Vec::new() };
        let with_type = |value| match value {
            Value::Number(number) => Value::Number(number.declared(text[declared.clone()].trim())),
            other => other,
        };
        Ok(self.expression(&tokens, &context)?.into_iter().map(with_type).collect())
    }
}

/// The last of these `operators` that stands between two operands.
fn last_operator(tokens: &[TokenTree], operators: &str) -> Option<(usize, char)> {
    (1..tokens.len()).rev().find_map(|at| match (&tokens[at - 1], &tokens[at]) {
        (TokenTree::Punct(_), _) => None,
        (_, TokenTree::Punct(sign)) => {
            Some((at, sign.as_char())).filter(|(_, sign)| operators.contains(*sign))
        }
        _ => None,
    })
}

fn map_numbers(values: &[Value], change: impl Fn(Number) -> Option<Number>) -> Values {
    let changed = |value: &Value| match value {
        Value::Number(number) => change(*number).map(Value::Number),
        _ => None,
    };
    values.iter().map(changed).collect::<Option<_>>().ok_or(RUN_TIME)
}

/// The names of the path that `tokens` are. One that starts with `::` has an empty first.
fn path(mut tokens: &[TokenTree]) -> Option<Vec<String>> {
    let mut names = Vec::new();
    loop {
        match tokens.split_first()? {
            (TokenTree::Ident(name), rest) => {
                let name = name.to_string();
                names.push(name.strip_prefix("r#").map(String::from).unwrap_or(name));
                tokens = rest;
            }
            _ if names.is_empty() => names.push(String::new()),
            _ => return None,
        }
        match tokens {
            [] => return Some(names),
            [TokenTree::Punct(first), second, rest @ ..]
                if first.as_char() == ':'
                    && first.spacing() == Spacing::Joint
                    && is_sign(second, ':') =>
            {
                tokens = rest;
            }
            _ => return None,
        }
    }
}
