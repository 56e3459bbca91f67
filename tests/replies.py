"""Reading the replies of the test client."""


def accepted(response):
    """The JSON of a 200."""
    assert response.status_code == 200, response.text
    return response.json


def refused(response, field, status=422):
    """The message of a refusal that names `field`."""
    assert response.status_code == status, response.text
    assert response.mimetype == "application/problem+json"
    messages = {error["field"]: error["message"] for error in response.json["errors"]}
    assert field in messages, messages
    return messages[field]


def warning_codes(reply):
    return {warning["code"] for warning in reply["warnings"]}


def member(reply, path):
    """By a path such as `spectra.0.psa`."""
    for name in path.split("."):
        reply = reply[int(name) if name.isdigit() else name]
    return reply


def steps(reply):
    return {step["symbol"]: step["value"] for step in reply["steps"]}
