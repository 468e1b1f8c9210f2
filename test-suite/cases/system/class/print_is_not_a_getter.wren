//@ rule: system.class.static-only
System.print //! runtime error: System metaclass does not implement 'print'.
