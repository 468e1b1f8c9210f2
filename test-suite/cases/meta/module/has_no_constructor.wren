//@ rule: meta.module.static-only
import "meta" for Meta
Meta.new() //! runtime error: Meta metaclass does not implement 'new()'.
