//@ rule: lexical.reserved.words
Fn.new {|out| null }
Fn.new {|in| null } //! compile error
