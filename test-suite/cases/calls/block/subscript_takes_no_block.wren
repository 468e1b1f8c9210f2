//@ rule: calls.block.named-calls-only
var hooks = {}
hooks["save"] = Fn.new { 1 }
hooks["save"] { 1 } //! compile error
