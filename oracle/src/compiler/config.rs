//! `fortsmith.toml`: describes compilers that need more than a command line.

use super::Command;
use super::profile::Profiles;
use crate::common::text;
use crate::common::{Error, Result};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// The content of a configuration file.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Config {
    #[serde(default, rename = "format")]
    _format: i64,
    /// The expectations file, relative to the configuration file.
    expectations: Option<PathBuf>,
    #[serde(default)]
    compilers: BTreeMap<String, Entry>,
    #[serde(default)]
    profiles: Profiles,
}

/// One `[compilers.NAME]` table.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Entry {
    pub(crate) compile: String,
    pub(crate) run: Option<String>,
    pub(crate) version: Option<String>,
    /// Goes before every command that is started, and into no reproducer.
    pub(crate) wrapper: Option<String>,
    /// For a compiler that its banner does not tell.
    pub(crate) profile: Option<String>,
    /// What the command gives up.
    pub(crate) waiver: Option<String>,
    #[serde(default)]
    pub(crate) environment: BTreeMap<String, String>,
    pub(crate) dialects: Option<Vec<String>>,
    pub(crate) compile_seconds: Option<u32>,
    pub(crate) run_seconds: Option<u32>,
    pub(crate) memory_megabytes: Option<u32>,
    pub(crate) output_megabytes: Option<u32>,
    #[serde(default)]
    pub(crate) excess_precision: bool,
}

impl Config {
    /// The name that is looked for in the current folder.
    pub const FILE_NAME: &str = "fortsmith.toml";

    /// Reads a configuration file.
    pub fn read(path: &Path) -> Result<Config> {
        let mut config: Config = text::parse_toml(path, &text::read_text(path)?, 1)?;
        config.expectations = config.expectations.map(|relative| path.parent().unwrap_or(Path::new("")).join(relative));
        for name in config.compilers.keys() {
            config.command(name).map_err(|error| Error::content(path, format!("[compilers.{name}]: {error}")))?;
        }
        for (name, profile) in &config.profiles {
            profile.check().map_err(|error| Error::content(path, format!("[profiles.{name}]: {error}")))?;
        }
        Ok(config)
    }

    /// This configuration, with the compilers and profiles that the user has for all projects.
    ///
    /// Those are in the `.toml` files of `$XDG_CONFIG_HOME/fortsmith`. Of two with one name, this configuration's
    /// stands, or else that of the file that is first by name.
    pub fn with_users_own(mut self) -> Result<Config> {
        for path in users_files()? {
            let own = Config::read(&path)?;
            if own.expectations.is_some() {
                return Err(Error::content(&path, "`expectations` belongs in a project's own fortsmith.toml"));
            }
            self.compilers = own.compilers.into_iter().chain(self.compilers).collect();
            self.profiles = own.profiles.into_iter().chain(self.profiles).collect();
        }
        Ok(self)
    }

    /// The expectations file that the configuration names.
    pub fn expectations(&self) -> Option<&Path> {
        self.expectations.as_deref()
    }

    /// The names of the compilers that it describes.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.compilers.keys().map(String::as_str)
    }

    /// Reads `COMMAND FLAGS`, in which the command may be the name of an entry.
    ///
    /// ```
    /// use fortsmith_engine::Dialect;
    /// let command = fortsmith_oracle::Config::default().command("gfortran -fdefault-integer-8")?;
    /// assert_eq!(command.declared_sizes(Dialect::F77).integer().to_string(), "INTEGER*8");
    /// # Ok::<(), fortsmith_oracle::Error>(())
    /// ```
    pub fn command(&self, text: &str) -> Result<Command> {
        Command::new(text, |name| self.compilers.get(name).cloned(), self.profiles.clone())
    }
}

fn users_files() -> Result<Vec<PathBuf>> {
    // The XDG specification has a relative path ignored.
    let named = std::env::var_os("XDG_CONFIG_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    let home = named.or_else(|| Some(std::env::home_dir()?.join(".config")));
    let Some(folder) = home.map(|home| home.join("fortsmith")).filter(|folder| folder.is_dir()) else {
        return Ok(Vec::new());
    };
    let listed = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listed.map_err(Error::io(&folder))?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "toml"));
    paths.sort();
    Ok(paths)
}
