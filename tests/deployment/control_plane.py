"""etcd, the API server and the controllers of Kubernetes, on loopback and with no node."""

import json
import secrets
import subprocess
import time
from contextlib import ExitStack, contextmanager

import yaml

from tests.deployment.tools import program, run
from tests.live_server import Running, free_port

_CONTROLLERS = "deployment,replicaset,statefulset,serviceaccount,disruption"


class Cluster:
    def __init__(self, kubeconfig):
        self._kubectl = [program("kubectl"), f"--kubeconfig={kubeconfig}"]
        self._kubectl.append(f"--cache-dir={kubeconfig.parent / 'cache'}")

    def kubectl(self, *arguments, given=None):
        command = [*self._kubectl, *arguments]
        return subprocess.run(command, input=given, capture_output=True, text=True)

    def apply(self, objects):
        return self.kubectl("apply", "--filename=-", given=yaml.safe_dump_all(objects))

    def items(self, namespace, kind):
        listed = self.kubectl("get", kind, f"--namespace={namespace}", "--output=json")
        return json.loads(listed.stdout)["items"]


def wait_until(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.5)


@contextmanager
def control_plane(folder):
    store, peers = (f"http://127.0.0.1:{free_port()}" for _ in range(2))
    port, token = free_port(), secrets.token_hex()
    key, tokens, kubeconfig = folder / "key.pem", folder / "tokens.csv", folder / "kubeconfig"
    run("openssl", "genrsa", "-out", key, "2048")
    tokens.write_text(f"{token},admin,admin,system:masters\n")
    kubeconfig.write_text(yaml.safe_dump(_configuration(port, token, folder / "apiserver.crt")))
    with ExitStack() as running:

        def start(name, options):
            flags = [f"--{option}={value}" for option, value in options.items()]
            process = Running([program(name), *flags], folder / f"{name}.log")
            running.callback(process.kill)
            return process

        start(
            "etcd",
            {
                "data-dir": folder / "etcd",
                "listen-client-urls": store,
                "advertise-client-urls": store,
                "listen-peer-urls": peers,
                "initial-advertise-peer-urls": peers,
                "initial-cluster": f"default={peers}",
            },
        )
        start(
            "kube-apiserver",
            {
                "etcd-servers": store,
                "bind-address": "127.0.0.1",
                "advertise-address": "127.0.0.1",
                "endpoint-reconciler-type": "none",  # the others refuse a loopback address
                "secure-port": port,
                "cert-dir": folder,
                "token-auth-file": tokens,
                "authorization-mode": "RBAC",
                "service-cluster-ip-range": "192.0.2.0/24",
                "service-account-issuer": "https://127.0.0.1",
                "service-account-key-file": key,
                "service-account-signing-key-file": key,
            },
        ).wait_for("Serving securely")
        cluster = Cluster(kubeconfig)
        wait_until(lambda: cluster.kubectl("get", "--raw=/readyz").stdout == "ok")
        start(
            "kube-controller-manager",
            {
                "kubeconfig": kubeconfig,
                "controllers": _CONTROLLERS,
                "leader-elect": "false",
                "secure-port": 0,
            },
        )
        yield cluster


def _configuration(port, token, certificate):
    server = {"server": f"https://127.0.0.1:{port}", "certificate-authority": str(certificate)}
    return {
        "apiVersion": "v1",
        "kind": "Config",
        "clusters": [{"name": "test", "cluster": server}],
        "users": [{"name": "admin", "user": {"token": token}}],
        "contexts": [{"name": "test", "context": {"cluster": "test", "user": "admin"}}],
        "current-context": "test",
    }
