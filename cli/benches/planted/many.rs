//! The means to plant many faults in gfortran at once.

use std::path::{Path, PathBuf};

pub struct FreshFault {
    pub name: &'static str,
    pub means: Means,
    /// Statements that print something else under the fault, or are refused, or crash.
    pub witness: &'static str,
}

pub enum Means {
    /// An intrinsic, the keywords of its arguments in order, and Perl that gives the text to put for a reference to it.
    ///
    /// `%a` holds the arguments by keyword, and `$list` as written. A false result leaves the reference alone. So does
    /// a text that reads no variable, since a wrong constant could make a valid program invalid.
    Source(&'static str, &'static str, &'static str),
    /// A rewriting like `Source` that the compiler is meant to refuse, and so is made in constant expressions too.
    Refusal(&'static str, &'static str, &'static str),
    /// Routines of the run-time library, each with names for its parameters, and the C that stands for them all.
    ///
    /// In a routine's name `{a,b}` is each of its choices. `@` calls the real routine with the parameters as they then
    /// stand. Every parameter is passed as a word.
    Library(&'static [(&'static str, &'static str)], &'static str),
    /// Functions by their full names, each with the one C type of its result and parameters; names for the parameters;
    /// and the C that stands for them all, with `@` as in `Library`.
    Function(&'static [(&'static str, &'static str)], &'static str, &'static str),
}

use Means::{Function, Library, Refusal, Source};

use crate::arrays::choices;

/// Perl that joins continued lines, in either form, and defines `plant`, which rewrites the references to an intrinsic.
const REWRITER: &str = r#"
our (%a, $list, %is_constant);
my $string = qr/'[^'\n]*+'|"[^"\n]*+"/;
my $group = qr/([(\[](?:[^()\[\]'"\n]++|$string|(?-1))*+[)\]])/;
my $item = qr/(?:[^,()\[\]'"\n]++|$string|$group)++/;
my $inquiry = qr/KIND|LEN|SIZE|SHAPE|[LU]BOUND|RANK|HUGE|TINY|EPSILON|DIGITS|PRECISION|RANGE|RADIX
    |M(?:IN|AX)EXPONENT|BIT_SIZE|STORAGE_SIZE|NEW_LINE/xi;

# Empty lines stand for those that are joined, so that messages keep their line numbers.
s{^(?:.*(?:\n {5}(?=&)|&\n))+.*}{
    my $statement = $&;
    my $joined = $statement =~ s/&\n *&?|\n {5}&//g;
    $statement . "\n" x $joined
}gme;

sub items { my ($text, @items) = @_; push @items, $& while $text =~ /$item/g; @items }

# Named constants, and the indices of implied DOs.
for my $line (split /\n/) {
    if ($line =~ /^\s*PARAMETER\s*\((.*)\)/i or $line =~ /,\s*PARAMETER\b.*?::(.*)/i) {
        /(\w+)/ and $is_constant{uc $1} = 1 for items($1);
    }
    $is_constant{uc $1} = 1 while $line =~ /(?:,|::)\s*(\w+)\s*=(?=$item,(?!\s*\w+\s*=[^=])$item(?:,$item)?\))/g;
}

# A variable has one or two letters and perhaps a number, or is one of the harness's, with ZZ in its name.
sub reads_variable {
    my ($text) = @_;
    $text =~ s/$string|\b$inquiry\s*$group|\.[A-Z]+\.|%\w+|\w+\s*=(?!=)/ /gi;
    grep { !$is_constant{uc $_} } $text =~ /(?<![\w.])(?:[A-Z]{1,2}\d*|[A-Z]ZZ\w+)\b/gi
}

sub plant {
    my ($text, $name, $keywords, $is_refusal, $rewrite) = @_;
    $text =~ s{(?:$string|!.*)(*SKIP)(*FAIL)|\b($name)\s*$group}{
        my ($written, $inside) = ($1, substr($2, 1, -1));
        local $list = plant($inside, $name, $keywords, $is_refusal, $rewrite);
        my @keywords = split ' ', $keywords;
        local %a = map { /^\s*(\w+)\s*=(?!=)(.*)/ ? (uc $1, $2) : (shift @keywords, $_) } items($list);
        my $new = $rewrite->();
        $new && ($is_refusal || reads_variable($new)) ? $new : "$written($list)"
    }gier
}
"#;

/// Writes a command that is gfortran with these faults.
pub fn wrapper<'a>(folder: &Path, faults: impl IntoIterator<Item = &'a FreshFault>) -> PathBuf {
    let (mut perl, mut wraps) = (REWRITER.to_owned(), String::new());
    let mut c = concat!(include_str!("arrays.h"), include_str!("many.h")).to_owned();
    let mut wrap = |name: &str, result: &str, each: &str, parameters: &str, body: &str| {
        let signature = format!("({each} {})", parameters.replace(", ", &format!(", {each} ")));
        let body = body.replace('@', &format!("__real_{name}({parameters})"));
        c += &format!("{result} __real_{name}{signature};\n{result} __wrap_{name}{signature} {{ {body} }}\n");
        wraps += &format!(" -Wl,--wrap={name}");
    };
    for fault in faults {
        match fault.means {
            Source(name, keywords, text) | Refusal(name, keywords, text) => {
                let is_refusal = u8::from(matches!(fault.means, Refusal(..)));
                perl += &format!("$_ = plant($_, '{name}', '{keywords}', {is_refusal}, sub {{ {text} }});\n");
            }
            Library(routines, body) => {
                for (pattern, parameters) in routines {
                    for name in choices(&format!("_gfortran_{pattern}")) {
                        wrap(&name, "void", "void *", parameters, body);
                    }
                }
            }
            Function(functions, parameters, body) => {
                for (name, of_all) in functions {
                    wrap(name, of_all, of_all, parameters, body);
                }
            }
        }
    }
    crate::planted::gfortran_with(folder, &perl, &c, &wraps)
}
