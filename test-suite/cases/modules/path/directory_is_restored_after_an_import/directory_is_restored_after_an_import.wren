//@ rule: modules.path.relative
// Importing from a subdirectory does not move the importer there.
import "./annex/first" //> annex first
import "./second" //> top second
import "./annex/second" //> annex second
