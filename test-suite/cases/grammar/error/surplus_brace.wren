//@ rule: grammar.error.brackets
{
}
} //! compile error
