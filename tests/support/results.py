"""A result's figures and words, by name."""


def value(result, name):
    assert not result.errors, result.as_json()
    return result.values[name].value


def ratios(result):
    assert not result.errors, result.as_json()
    return {check.id: check.ratio for check in result.checks}


def reference(result, check_id):
    return next(check.reference for check in result.checks if check.id == check_id)


def warns(result, words):
    assert not result.errors, result.as_json()
    return any(words in str(warning) for warning in result.warnings)


def refused_fields(result):
    return [error.field for error in result.errors]
