//@ rule: newlines.parameters.after-name
Fn.new {|item //! compile error
  | item }
