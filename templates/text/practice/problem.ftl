[#include "heading.ftl"]
[@wording.statement problem/]
