"""The overlays as kustomize renders them: valid, confined, and consistent with the service."""

import re

import pytest

from api import VERSION
from api.limits import Limits
from service.jobs.celery_queue import QUEUE
from service.jobs.work import _MOST_SHARES
from tests.deployment.tools import CUSTOM_KINDS, OVERLAYS, library, rendered
from tests.live_server import ROOT

KUBERNETES_VERSIONS = ["1.32", "1.37"]


@pytest.fixture(params=OVERLAYS)
def objects(request):
    return rendered(request.param)


def of_kind(objects, *kinds):
    found = [item for (kind, _), item in objects.items() if kind in kinds]
    assert found, kinds
    return found


def pods(objects):
    workloads = of_kind(objects, "Deployment", "StatefulSet")
    return {item["metadata"]["name"]: item["spec"]["template"] for item in workloads}


def container(pod):
    (only,) = pod["spec"]["containers"]
    return only


def selects(selector, labels):
    expressions = selector.get("matchExpressions", [])
    assert all(term["operator"] == "In" for term in expressions)
    return selector.get("matchLabels", {}).items() <= labels.items() and all(
        labels.get(term["key"]) in term["values"] for term in expressions
    )


def selected(selector, named):
    return {name for name, item in named.items() if selects(selector, item["metadata"]["labels"])}


@pytest.mark.parametrize("version", KUBERNETES_VERSIONS)
def test_the_built_in_kinds_fit_the_kubernetes_schemas(objects, version):
    validate = library("kubernetes_validate").validate
    for (kind, _), item in objects.items():
        if kind not in CUSTOM_KINDS:
            validate(item, version, strict=True)


def test_the_schemas_refuse_a_misspelt_field():
    validator = library("kubernetes_validate")
    service = rendered("staging")["Service", "larzeh-web"]
    with pytest.raises(validator.ValidationError):
        validator.validate(service | {"spec": {"selectors": {}}}, "1.37", strict=True)


def test_every_pod_is_confined_and_bounded(objects):
    for pod in pods(objects).values():
        spec, main = pod["spec"], container(pod)
        assert spec["securityContext"]["runAsNonRoot"]
        assert spec["securityContext"]["runAsUser"] > 0
        assert spec["securityContext"]["seccompProfile"] == {"type": "RuntimeDefault"}
        assert main["securityContext"] == {
            "allowPrivilegeEscalation": False,
            "readOnlyRootFilesystem": True,
            "capabilities": {"drop": ["ALL"]},
        }
        assert all(volume.keys() <= {"name", "emptyDir", "configMap"} for volume in spec["volumes"])
        assert spec["automountServiceAccountToken"] is False
        # A Service named larzeh would otherwise set LARZEH_PORT to a URL.
        assert spec["enableServiceLinks"] is False
        assert main["resources"]["requests"].keys() == {"cpu", "memory"}
        assert "memory" in main["resources"]["limits"]


def test_the_overlays_run_this_version(objects):
    for deployment in of_kind(objects, "Deployment"):
        assert container(deployment["spec"]["template"])["image"] == f"larzeh:{VERSION}"


def test_each_service_and_budget_selects_the_pods_of_its_name(objects):
    for service in of_kind(objects, "Service"):
        name, spec = service["metadata"]["name"], service["spec"]
        assert selected({"matchLabels": spec["selector"]}, pods(objects)) == {name}
        offered = {port["name"] for port in container(pods(objects)[name])["ports"]}
        assert {port["targetPort"] for port in spec["ports"]} == offered
    for budget in of_kind(objects, "PodDisruptionBudget"):
        assert selected(budget["spec"]["selector"], pods(objects)) == {budget["metadata"]["name"]}


def test_prometheus_scrapes_web_and_workers(objects):
    monitor = objects["ServiceMonitor", "larzeh"]["spec"]
    services = {item["metadata"]["name"]: item for item in of_kind(objects, "Service")}
    scraped = selected(monitor["selector"], services)
    assert scraped == {"larzeh-web", "larzeh-worker"}
    (endpoint,) = monitor["endpoints"]
    for name in scraped:
        assert endpoint["port"] in [port["name"] for port in services[name]["spec"]["ports"]]


def test_each_deployment_has_one_autoscaler_and_never_reaches_zero(objects):
    scalers = [item["spec"] for item in of_kind(objects, "HorizontalPodAutoscaler", "ScaledObject")]
    deployments = of_kind(objects, "Deployment")
    assert sorted(scaler["scaleTargetRef"]["name"] for scaler in scalers) == sorted(
        item["metadata"]["name"] for item in deployments
    )
    assert not any("replicas" in item["spec"] for item in deployments)
    assert objects["ScaledObject", "larzeh-worker"]["spec"]["minReplicaCount"] >= 1


def test_keda_finds_the_redis_of_its_own_namespace(objects):
    scaler = objects["ScaledObject", "larzeh-worker"]
    (trigger,) = scaler["spec"]["triggers"]
    namespace = scaler["metadata"]["namespace"]
    assert ("Namespace", namespace) in objects
    assert trigger["metadata"]["address"] == f"larzeh-redis.{namespace}.svc:6379"
    assert trigger["metadata"]["listName"] == QUEUE
    assert ("TriggerAuthentication", trigger["authenticationRef"]["name"]) in objects


def test_a_web_pod_outlives_its_requests(objects):
    pod = pods(objects)["larzeh-web"]
    pause = container(pod)["lifecycle"]["preStop"]["sleep"]["seconds"]
    assert pod["spec"]["terminationGracePeriodSeconds"] > pause + 30


def test_a_worker_pod_outlives_a_share_of_the_largest_job(objects):
    grace = pods(objects)["larzeh-worker"]["spec"]["terminationGracePeriodSeconds"]
    assert grace > Limits().job_cpu_seconds / _MOST_SHARES


def test_the_secret_is_the_one_that_the_docs_create(objects):
    assert not any(kind == "Secret" for kind, _ in objects)
    used = [
        variable["valueFrom"]["secretKeyRef"]
        for pod in pods(objects).values()
        for variable in container(pod)["env"]
        if "valueFrom" in variable
    ]
    used += objects["TriggerAuthentication", "larzeh-redis"]["spec"]["secretTargetRef"]
    page = (ROOT / "docs" / "deployment.md").read_text()
    (name,) = re.findall(r"create secret generic (\S+)", page)
    created = {(name, key) for key in re.findall(r"--from-literal=([\w-]+)=", page)}
    assert {(reference["name"], reference["key"]) for reference in used} == created


def test_the_ingress_passes_every_route_but_the_metrics(objects, app):
    ingress = objects["Ingress", "larzeh"]
    (rule,) = ingress["spec"]["rules"]
    assert ingress["spec"]["tls"][0]["hosts"] == [rule["host"]]

    def passes(route):
        return any(
            route == entry["path"]
            or (entry["pathType"] == "Prefix" and route.startswith(entry["path"].rstrip("/") + "/"))
            for entry in rule["http"]["paths"]
        )

    assert {r.rule for r in app.url_map.iter_rules() if not passes(r.rule)} == {"/metrics"}
    size = ingress["metadata"]["annotations"]["nginx.ingress.kubernetes.io/proxy-body-size"]
    assert int(size.removesuffix("m")) * 2**20 > Limits().ifc_bytes


def test_the_network_policies_allow_these_connections_alone(objects):
    own = pods(objects)

    def peers(peer):
        if "podSelector" in peer:
            return selected(peer["podSelector"], own)
        spaces = ["default", "ingress-nginx", "keda", "monitoring"]
        label = "kubernetes.io/metadata.name"
        return {name for name in spaces if selects(peer["namespaceSelector"], {label: name})}

    def allowed(direction, side):
        policies = [item["spec"] for item in of_kind(objects, "NetworkPolicy")]
        policies = [spec for spec in policies if direction.title() in spec["policyTypes"]]
        assert set().union(*(selected(spec["podSelector"], own) for spec in policies)) == set(own)
        return {
            (pod, other, port["port"])
            for spec in policies
            for pod in selected(spec["podSelector"], own)
            for rule in spec.get(direction, [])
            for other in set().union(*map(peers, rule.get(side, []))) or {"anywhere"}
            for port in rule["ports"]
        }

    listening = {name: container(pod)["ports"][0]["containerPort"] for name, pod in own.items()}
    assert {
        (to, source) for to, source, port in allowed("ingress", "from") if port == listening[to]
    } == {
        ("larzeh-web", "ingress-nginx"),
        ("larzeh-web", "monitoring"),
        ("larzeh-worker", "monitoring"),
        ("larzeh-redis", "larzeh-web"),
        ("larzeh-redis", "larzeh-worker"),
        ("larzeh-redis", "keda"),
    }
    assert allowed("egress", "to") == {(name, "anywhere", 53) for name in own} | {
        (name, "larzeh-redis", listening["larzeh-redis"])
        for name in ("larzeh-web", "larzeh-worker")
    }
