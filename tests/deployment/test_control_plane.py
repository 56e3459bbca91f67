"""The overlays on a real control plane, which checks what a schema cannot and makes the pods."""

import copy
import shutil

import pytest

from tests.deployment.control_plane import control_plane, wait_until
from tests.deployment.tools import CUSTOM_KINDS, OVERLAYS, rendered

pytestmark = pytest.mark.skipif(
    not shutil.which("kube-apiserver"),
    reason="needs kube-apiserver: see Checks in docs/deployment.md",
)


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with control_plane(tmp_path_factory.mktemp("cluster")) as running:
        yield running


@pytest.fixture(scope="module", params=OVERLAYS)
def overlay(request, cluster):
    objects = rendered(request.param)
    applied = cluster.apply(item for (kind, _), item in objects.items() if kind not in CUSTOM_KINDS)
    assert (applied.returncode, applied.stderr) == (0, "")
    return request.param


def test_each_workload_gets_its_pod_and_each_budget_finds_it(cluster, overlay):
    namespace = f"larzeh-{overlay}"
    wait_until(lambda: len(cluster.items(namespace, "pods")) == 3)
    labels = [pod["metadata"]["labels"] for pod in cluster.items(namespace, "pods")]
    names = {each["app.kubernetes.io/name"] for each in labels}
    assert names == {"larzeh-web", "larzeh-worker", "larzeh-redis"}
    (claim,) = cluster.items(namespace, "persistentvolumeclaims")
    assert claim["metadata"]["name"] == "data-larzeh-redis-0"
    wait_until(
        lambda: (
            [each["status"]["expectedPods"] for each in cluster.items(namespace, "pdb")] == [1, 1]
        )
    )


def test_the_namespace_refuses_a_pod_that_is_not_confined(cluster, overlay):
    namespace = f"larzeh-{overlay}"
    wait_until(lambda: cluster.items(namespace, "serviceaccounts"))
    spec = copy.deepcopy(rendered(overlay)["Deployment", "larzeh-web"]["spec"]["template"]["spec"])
    del spec["containers"][0]["securityContext"]
    metadata = {"name": "loose", "namespace": namespace}
    pod = {"apiVersion": "v1", "kind": "Pod", "metadata": metadata, "spec": spec}
    assert 'violates PodSecurity "restricted' in cluster.apply([pod]).stderr
