//@ rule: newlines.operator.before-infix-in-brackets
if (true //! compile error
    && true) {}
