"""One result, written for the browser, the terminal and paper. It knows results, not domains."""
