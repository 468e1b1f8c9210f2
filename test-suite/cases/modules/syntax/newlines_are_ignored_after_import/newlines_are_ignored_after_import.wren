//@ rule: newlines.import.skipped
// Blank lines and comments may come before the name.
import

  // The only module.
  "./bell"
//> ding
