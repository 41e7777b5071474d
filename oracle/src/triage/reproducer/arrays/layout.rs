//! Statements as free-form source in today's style: lower case, constructs indented, long lines continued.

use fortsmith_engine::Dialect;

/// Well within the 132 columns that Fortran 2018 allows a line (F2018 6.3.2.1).
pub(super) const WIDTH: usize = 100;

/// A program unit: its heading if it has one, the USE statement that it needs, its statements and END.
pub(super) fn unit(dialect: Dialect, heading: Option<&str>, statements: &[String]) -> String {
    let import = dialect.kind_import(statements);
    let all = heading.into_iter().chain(import.as_deref()).chain(statements.iter().map(String::as_str));
    let (mut source, mut depth) = (String::new(), 0_usize);
    for statement in all.chain(["END"]) {
        let marked = marked(statement);
        let is_between = statement.starts_with("ELSEWHERE") || ["ELSE", "CONTAINS"].contains(&statement);
        let closes = statement == "END" || (statement.starts_with("END ") && !statement.contains('='));
        depth = depth.saturating_sub(usize::from(closes || is_between));
        write(&mut source, &"  ".repeat(depth), &marked);
        depth += usize::from(is_between || opens_a_block(statement, &marked));
    }
    source
}

/// Each character, and whether it belongs to a character or Hollerith constant, where case and blanks matter.
fn marked(statement: &str) -> Vec<(char, bool)> {
    let mut marked: Vec<(char, bool)> = Vec::new();
    let (mut quote, mut hollerith_left) = (None, 0);
    for character in statement.chars() {
        let is_literal = quote.is_some() || hollerith_left > 0;
        match character {
            _ if hollerith_left > 0 => hollerith_left -= 1,
            _ if quote == Some(character) => quote = None,
            '\'' | '"' if !is_literal => quote = Some(character),
            'H' if !is_literal => hollerith_left = number_at_end(&marked).unwrap_or(0),
            _ => {}
        }
        marked.push((character, is_literal));
    }
    marked
}

/// The last word, if it is a number and not the start of a name.
fn number_at_end(marked: &[(char, bool)]) -> Option<usize> {
    let start = marked.iter().rposition(|(character, _)| !character.is_alphanumeric() && *character != '_');
    marked[start.map_or(0, |start| start + 1)..].iter().map(|entry| entry.0).collect::<String>().parse().ok()
}

fn opens_a_block(statement: &str, marked: &[(char, bool)]) -> bool {
    // What tells a WHERE or FORALL construct from the statement of that name is that it assigns nothing.
    let mut depth = 0;
    let assigns = marked.iter().filter(|entry| !entry.1).any(|&(character, _)| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        character == '=' && depth == 0
    });
    let openings = ["WHERE", "FORALL", "SELECT ", "SUBROUTINE ", "FUNCTION ", "ELEMENTAL ", "INTERFACE"];
    statement.ends_with(") THEN")
        || statement.starts_with("DO ")
        || (!assigns && openings.iter().any(|opening| statement.starts_with(opening)))
}

/// A line breaks after a comma if it can. Otherwise it breaks anywhere, and the next one starts with `&`.
fn write(source: &mut String, indent: &str, mut rest: &[(char, bool)]) {
    let mut margin = indent.chars().take(WIDTH / 4).collect::<String>();
    let continued = margin.clone() + "    ";
    loop {
        // gfortran counts columns in bytes.
        let mut column = margin.len() + " &".len();
        let has_room = |entry: &&(char, bool)| {
            column += entry.0.len_utf8();
            column <= WIDTH
        };
        let room = rest.iter().take_while(has_room).count();
        let comma = rest[..room].iter().rposition(|&entry| entry == (',', false)).filter(|&place| place > room / 2);
        let (length, ending, opening) = match comma {
            _ if room == rest.len() => (room, "\n", ""),
            Some(comma) => (comma + 1, " &\n", ""),
            None => (room, "&\n", "&"),
        };
        let cased = |&(character, is_literal): &(char, bool)| match is_literal {
            true => character,
            false => character.to_ascii_lowercase(),
        };
        source.extend(margin.chars().chain(rest[..length].iter().map(cased)).chain(ending.chars()));
        (rest, margin) = (&rest[length..], continued.clone() + opening);
        if rest.is_empty() {
            return;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn source(statements: &[&str]) -> String {
        unit(Dialect::F2018, None, &statements.iter().map(|&statement| statement.to_owned()).collect::<Vec<_>>())
    }

    #[test]
    fn constants_keep_their_case_and_constructs_are_indented() {
        let statements =
            ["WHERE (L) C = 'IT''S'", "WHERE (C.EQ.'=')", "I1H = 2HAB", "ELSEWHERE", "I = 1_INT8", "END WHERE"];
        let expected = "use iso_fortran_env, only: int8\nwhere (l) c = 'IT''S'\nwhere (c.eq.'=')\n  i1h = 2hAB\n\
                        elsewhere\n  i = 1_int8\nend where\nend\n";
        assert_eq!(source(&statements), expected);
    }

    #[test]
    fn a_long_statement_breaks_at_a_comma_but_not_at_one_in_a_string() {
        let numbers = source(&[&format!("I = [{}1]", "12345,".repeat(40))]);
        let string = source(&[&format!("C = '{}'", "A, ".repeat(80))]);
        assert!(numbers.lines().chain(string.lines()).all(|line| line.len() <= WIDTH));
        assert_eq!(numbers.replace(", &\n    ", ","), format!("i = [{}1]\nend\n", "12345,".repeat(40)));
        assert_eq!(string.replace("&\n    &", ""), format!("c = '{}'\nend\n", "A, ".repeat(80)));
    }
}
