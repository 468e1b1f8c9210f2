//@ rule: control.continue.outside-loop
continue //! compile error
