//@ rule: newlines.block.expression-body
Fn.new { "dangling" //! compile error
}
