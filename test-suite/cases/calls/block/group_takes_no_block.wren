//@ rule: calls.block.named-calls-only
var good = (Fn).new { 1 }
var bad = (Fn.new) { 1 } //! compile error
