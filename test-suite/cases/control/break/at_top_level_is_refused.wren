//@ rule: control.break.outside-loop
break //! compile error
