//@ rule: functions.parameters.form, grammar.brace.block-parameters
Fn.new {|| 1 } //! compile error
