//! The command, driven as a user would. Shell scripts stand in for other implementations.

#![cfg(unix)]

mod authoring;
mod baseline;
mod batch;
mod ci;
mod diff;
mod failed;
mod files;
mod forks;
mod host;
mod host_command;
mod init;
mod pages;
mod processes;
mod profiles;
mod project;
mod released;
mod report;
mod report_files;
mod report_scores;
mod retries;
mod run;
mod sabotage;
mod selection;
mod shrink;
mod signals;
mod stress;
mod verdicts;
