//@ rule: newlines.control.before-body
var turns = 0
while (turns < 2) //! compile error
  turns = turns + 1
