SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.rf_pointers (
    study_id bigint NOT NULL,
    kind text NOT NULL,
    run_id bigint NOT NULL
);
CREATE TABLE public.rf_run_regions (
    run_id bigint NOT NULL,
    region text NOT NULL,
    variable text NOT NULL,
    duration_minutes integer NOT NULL,
    unit text,
    is_depth boolean NOT NULL,
    tests_id bigint NOT NULL,
    curves_id bigint
);
CREATE TABLE public.rf_site_quantiles (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    distribution text NOT NULL,
    return_period double precision NOT NULL,
    quantile double precision NOT NULL,
    lower_bound double precision,
    upper_bound double precision,
    rmse double precision,
    index_value double precision NOT NULL,
    growth_factor double precision NOT NULL
);
CREATE TABLE public.rf_studies (
    study_id bigint NOT NULL,
    name text NOT NULL,
    named_after text,
    stations_id bigint
);
CREATE VIEW public.adopted_quantiles AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    x.station,
    l.region,
    x.distribution,
    x.return_period,
    x.quantile,
    x.lower_bound,
    x.upper_bound,
    x.rmse,
    l.unit,
    x.index_value,
    x.growth_factor
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_site_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'adopted'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id));
CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE public.rf_conditional_quantiles (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    model text NOT NULL,
    year bigint NOT NULL,
    covariate double precision,
    return_period double precision NOT NULL,
    quantile double precision NOT NULL,
    lower_bound double precision,
    upper_bound double precision
);
CREATE TABLE public.rf_run_results (
    run_id bigint NOT NULL,
    part text NOT NULL,
    result_id bigint NOT NULL
);
CREATE VIEW public.conditional_quantiles AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.model,
    x.year,
    x.covariate,
    x.return_period,
    x.quantile,
    x.lower_bound,
    x.upper_bound
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_conditional_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_conditional_quantiles'::text) AND (x.result_id = l.result_id));
CREATE TABLE public.rf_findings (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    severity text NOT NULL,
    code text NOT NULL,
    message text NOT NULL,
    station text,
    region text,
    variable text,
    duration_minutes bigint
);
CREATE VIEW public.findings AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.severity,
    x.code,
    x.station,
    x.region,
    x.message
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_findings x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_findings'::text) AND (x.result_id = l.result_id));
CREATE TABLE public.rf_runs (
    run_id bigint NOT NULL,
    study_id bigint NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    version text NOT NULL,
    settings text NOT NULL,
    regions_computed integer,
    regions_reused integer,
    based_on_run_id bigint,
    adopted_at timestamp with time zone
);
CREATE VIEW public.findings_history AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.severity,
    x.code,
    x.station,
    x.region,
    x.message
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_findings x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_findings'::text) AND (x.result_id = l.result_id));
CREATE TABLE public.rf_growth_factors (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    distribution text NOT NULL,
    chosen boolean NOT NULL,
    return_period double precision NOT NULL,
    growth_factor double precision NOT NULL,
    lower_bound double precision,
    upper_bound double precision,
    rmse double precision,
    new_site_log_mean double precision,
    new_site_log_sd double precision
);
CREATE VIEW public.growth_curves AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    l.region,
    x.distribution,
    x.chosen,
    x.return_period,
    x.growth_factor,
    x.lower_bound,
    x.upper_bound,
    x.rmse
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_growth_factors x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id));
CREATE TABLE public.rf_historic_peaks (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    year bigint,
    value double precision NOT NULL,
    source text NOT NULL,
    line bigint NOT NULL
);
CREATE VIEW public.historic_peaks AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.year,
    x.value,
    x.source,
    x.line
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_historic_peaks x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_historic_peaks'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.idf AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    x.station,
    x.return_period,
    x.quantile AS depth,
    ((x.quantile * (60)::double precision) / (NULLIF(l.duration_minutes, 0))::double precision) AS intensity_per_hour,
    l.unit
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_site_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id) AND l.is_depth);
CREATE TABLE public.rf_set_aside (
    version_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text,
    variable text,
    duration_minutes integer,
    year integer,
    value double precision,
    unit text,
    flags text,
    line integer NOT NULL,
    reason text NOT NULL,
    detail text
);
CREATE TABLE public.rf_study_sources (
    study_id bigint NOT NULL,
    ordinal integer NOT NULL,
    role text NOT NULL,
    entry text NOT NULL,
    name text NOT NULL,
    location text NOT NULL,
    version_id bigint NOT NULL,
    validator text
);
CREATE VIEW public.ledger AS
 SELECT s.name AS study,
    f.name AS source,
    x.line,
    x.station,
    x.reason,
    x.detail,
    x.variable,
    x.duration_minutes,
    x.year,
    x.value,
    x.unit,
    x.flags
   FROM ((public.rf_studies s
     CROSS JOIN public.rf_study_sources f)
     CROSS JOIN public.rf_set_aside x)
  WHERE ((1 = 1) AND (f.study_id = s.study_id) AND (x.version_id = f.version_id));
CREATE TABLE public.rf_series (
    series_id bigint NOT NULL,
    version_id bigint NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes integer NOT NULL,
    unit text
);
CREATE TABLE public.rf_series_values (
    series_id bigint NOT NULL,
    year integer NOT NULL,
    value double precision NOT NULL,
    line integer NOT NULL,
    flags text
);
CREATE VIEW public.observations AS
 SELECT s.name AS study,
    e.station,
    e.variable,
    e.duration_minutes,
    x.year,
    x.value,
    e.unit,
    x.flags,
    f.name AS source,
    x.line
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_study_sources f)
     CROSS JOIN public.rf_series e)
     CROSS JOIN public.rf_series_values x)
  WHERE ((1 = 1) AND (f.study_id = s.study_id) AND (e.version_id = f.version_id) AND (x.series_id = e.series_id));
CREATE TABLE public.rf_omitted_values (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    series_id bigint NOT NULL,
    year bigint NOT NULL
);
CREATE TABLE public.rf_run_series (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    series_id bigint NOT NULL,
    source text NOT NULL,
    unit text,
    scale double precision NOT NULL
);
CREATE VIEW public.omitted_values AS
 SELECT r.run_id,
    s.name AS study,
    u.station,
    e.variable,
    e.duration_minutes,
    x.year,
    (x.value * u.scale) AS value,
    u.unit,
    x.flags,
    u.source,
    x.line
   FROM (((((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_run_series u)
     CROSS JOIN public.rf_series e)
     CROSS JOIN public.rf_series_values x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_run_series'::text) AND (u.result_id = l.result_id) AND (e.series_id = u.series_id) AND (x.series_id = u.series_id) AND (EXISTS ( SELECT 1
           FROM public.rf_omitted_values o
          WHERE ((o.result_id = l.result_id) AND (o.series_id = u.series_id) AND (o.year = x.year)))));
CREATE TABLE public.rf_curve_fits (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    distribution text NOT NULL,
    chosen boolean NOT NULL,
    parameters text NOT NULL
);
CREATE TABLE public.rf_family_scores (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    distribution text NOT NULL,
    tau4 double precision,
    z double precision,
    z_se double precision,
    accepted boolean
);
CREATE VIEW public.region_fits AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    l.region,
    x.distribution,
    x.z,
    x.accepted,
    COALESCE(f.chosen, false) AS chosen,
    f.parameters,
    x.tau4,
    x.z_se
   FROM ((((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_family_scores x)
     LEFT JOIN public.rf_curve_fits f ON (((f.result_id = l.curves_id) AND (f.distribution = x.distribution))))
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.tests_id))
UNION ALL
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    l.region,
    x.distribution,
    z.z,
    z.accepted,
    x.chosen,
    x.parameters,
    z.tau4,
    z.z_se
   FROM ((((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_curve_fits x)
     LEFT JOIN public.rf_family_scores z ON (((z.result_id = l.tests_id) AND (z.distribution = x.distribution))))
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id) AND (z.distribution IS NULL));
CREATE TABLE public.rf_region_members (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    discordancy double precision,
    discordant boolean
);
CREATE VIEW public.region_members AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    l.region,
    x.station,
    x.discordancy,
    x.discordant
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_region_members x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.tests_id));
CREATE TABLE public.rf_region_dependence (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    correlation double precision,
    h1_adjusted double precision,
    h1_adjusted_se double precision
);
CREATE TABLE public.rf_region_tests (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    n_sites bigint NOT NULL,
    station_years bigint NOT NULL,
    t double precision NOT NULL,
    t3 double precision NOT NULL,
    t4 double precision NOT NULL,
    t5 double precision,
    parent text NOT NULL,
    parent_parameters text NOT NULL,
    v1 double precision,
    v2 double precision,
    v3 double precision,
    v1_mean double precision,
    v2_mean double precision,
    v3_mean double precision,
    v1_sd double precision,
    v2_sd double precision,
    v3_sd double precision,
    h1 double precision,
    h2 double precision,
    h3 double precision,
    h1_se double precision,
    verdict text
);
CREATE VIEW public.region_tests AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    l.region,
    x.n_sites,
    x.station_years,
    x.t,
    x.t3,
    x.t4,
    x.t5,
    x.parent,
    x.v1,
    x.v2,
    x.v3,
    x.h1,
    x.h2,
    x.h3,
    x.h1_se,
    x.verdict,
    d.correlation,
    d.h1_adjusted,
    x.v1_mean,
    x.v2_mean,
    x.v3_mean,
    x.v1_sd,
    x.v2_sd,
    x.v3_sd,
    x.parent_parameters
   FROM ((((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_region_tests x)
     LEFT JOIN public.rf_region_dependence d ON ((d.result_id = l.curves_id)))
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.tests_id));
CREATE TABLE public.rf_hundred_year_values (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    quantile double precision NOT NULL
);
CREATE TABLE public.rf_included_values (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    year bigint NOT NULL,
    value double precision NOT NULL,
    unit text,
    flags text,
    source text NOT NULL,
    line bigint NOT NULL
);
CREATE TABLE public.rf_notes (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    severity text NOT NULL,
    code text NOT NULL,
    message text NOT NULL,
    station text
);
CREATE TABLE public.rf_region_polygons (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    region text NOT NULL,
    crs text NOT NULL,
    wkb text NOT NULL
);
CREATE TABLE public.rf_results (
    result_id bigint NOT NULL,
    digest text NOT NULL
);
CREATE SEQUENCE public.rf_results_result_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rf_results_result_id_seq OWNED BY public.rf_results.result_id;
CREATE TABLE public.rf_run_sources (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    role text NOT NULL,
    name text NOT NULL,
    version_id bigint NOT NULL
);
CREATE SEQUENCE public.rf_runs_run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rf_runs_run_id_seq OWNED BY public.rf_runs.run_id;
CREATE SEQUENCE public.rf_series_series_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rf_series_series_id_seq OWNED BY public.rf_series.series_id;
CREATE TABLE public.rf_site_estimates (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    method text NOT NULL,
    return_period double precision NOT NULL,
    quantile double precision NOT NULL,
    lower_bound double precision,
    upper_bound double precision
);
CREATE TABLE public.rf_site_lmoments (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    unit text,
    n bigint NOT NULL,
    first_year bigint NOT NULL,
    last_year bigint NOT NULL,
    mean double precision NOT NULL,
    t double precision NOT NULL,
    t3 double precision NOT NULL,
    t4 double precision NOT NULL,
    t5 double precision
);
CREATE TABLE public.rf_site_models (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    model text NOT NULL,
    log_likelihood double precision NOT NULL,
    n_parameters bigint NOT NULL,
    chosen boolean NOT NULL,
    parameters text NOT NULL
);
CREATE TABLE public.rf_site_tests (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    test text NOT NULL,
    statistic double precision,
    p_value double precision
);
CREATE TABLE public.rf_source_versions (
    version_id bigint NOT NULL,
    fingerprint text NOT NULL,
    checksum text NOT NULL,
    format text NOT NULL,
    options text NOT NULL,
    n_values bigint NOT NULL,
    n_set_aside bigint NOT NULL,
    details_id bigint NOT NULL,
    read_at timestamp with time zone NOT NULL
);
CREATE SEQUENCE public.rf_source_versions_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rf_source_versions_version_id_seq OWNED BY public.rf_source_versions.version_id;
CREATE TABLE public.rf_stations (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    name text,
    lon double precision,
    lat double precision,
    attributes text NOT NULL
);
CREATE SEQUENCE public.rf_studies_study_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rf_studies_study_id_seq OWNED BY public.rf_studies.study_id;
CREATE TABLE public.rf_ungauged_quantiles (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    point text NOT NULL,
    lon double precision,
    lat double precision,
    region text NOT NULL,
    distribution text NOT NULL,
    return_period double precision NOT NULL,
    quantile double precision NOT NULL,
    lower_bound double precision,
    upper_bound double precision,
    unit text,
    index_value double precision NOT NULL,
    index_lower_bound double precision,
    index_upper_bound double precision,
    growth_factor double precision NOT NULL
);
CREATE TABLE public.rf_validation_scores (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    method text NOT NULL,
    return_period double precision NOT NULL,
    loss double precision NOT NULL,
    skill double precision,
    exceedance_rate double precision NOT NULL,
    n_values bigint NOT NULL
);
CREATE VIEW public.run_observations AS
 SELECT r.run_id,
    s.name AS study,
    u.station,
    e.variable,
    e.duration_minutes,
    x.year,
    (x.value * u.scale) AS value,
    u.unit,
    x.flags,
    u.source,
    x.line
   FROM (((((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_run_series u)
     CROSS JOIN public.rf_series e)
     CROSS JOIN public.rf_series_values x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_run_series'::text) AND (u.result_id = l.result_id) AND (e.series_id = u.series_id) AND (x.series_id = u.series_id) AND (NOT (EXISTS ( SELECT 1
           FROM public.rf_omitted_values o
          WHERE ((o.result_id = l.result_id) AND (o.series_id = u.series_id) AND (o.year = x.year))))))
UNION ALL
 SELECT r.run_id,
    s.name AS study,
    x.station,
    x.variable,
    x.duration_minutes,
    x.year,
    x.value,
    x.unit,
    x.flags,
    x.source,
    x.line
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_included_values x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_included_values'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.run_sources AS
 SELECT r.run_id,
    s.name AS study,
    x.name AS source,
    x.role,
    v.format,
    v.checksum,
    v.options,
    v.n_values,
    v.n_set_aside,
    v.read_at
   FROM ((((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_run_sources x)
     CROSS JOIN public.rf_source_versions v)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_run_sources'::text) AND (x.result_id = l.result_id) AND (v.version_id = x.version_id));
CREATE VIEW public.run_stations AS
 SELECT r.run_id,
    s.name AS study,
    x.station,
    x.name,
    x.lon,
    x.lat,
    x.attributes
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_stations x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_stations'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.runs AS
 SELECT r.run_id,
    s.name AS study,
    r.kind,
    r.status,
    r.started_at,
    r.finished_at,
    r.version,
    r.settings,
    r.regions_computed,
    r.regions_reused,
    r.based_on_run_id,
    r.adopted_at
   FROM (public.rf_studies s
     CROSS JOIN public.rf_runs r)
  WHERE ((r.study_id = s.study_id) AND (1 = 1));
CREATE VIEW public.site_estimates AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.method,
    x.return_period,
    x.quantile,
    x.lower_bound,
    x.upper_bound
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_site_estimates x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_site_estimates'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.site_lmoments AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.n,
    x.first_year,
    x.last_year,
    x.mean,
    x.t,
    x.t3,
    x.t4,
    x.t5,
    x.unit
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_site_lmoments x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_site_lmoments'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.site_models AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.model,
    x.log_likelihood,
    x.n_parameters,
    x.chosen,
    x.parameters
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_site_models x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_site_models'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.site_quantiles AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    x.station,
    l.region,
    x.distribution,
    x.return_period,
    x.quantile,
    x.lower_bound,
    x.upper_bound,
    x.rmse,
    l.unit,
    x.index_value,
    x.growth_factor
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_site_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id));
CREATE VIEW public.site_quantiles_history AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    x.station,
    l.region,
    x.distribution,
    x.return_period,
    x.quantile,
    x.lower_bound,
    x.upper_bound,
    x.rmse,
    l.unit,
    x.index_value,
    x.growth_factor
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_site_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id));
CREATE VIEW public.site_tests AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.test,
    x.statistic,
    x.p_value
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_site_tests x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_site_tests'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.stations AS
 SELECT s.name AS study,
    x.station,
    x.name,
    x.lon,
    x.lat,
    x.attributes
   FROM (public.rf_studies s
     CROSS JOIN public.rf_stations x)
  WHERE ((1 = 1) AND (x.result_id = s.stations_id));
CREATE VIEW public.ungauged_quantiles AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.point,
    x.lon,
    x.lat,
    x.region,
    x.distribution,
    x.return_period,
    x.quantile,
    x.lower_bound,
    x.upper_bound,
    x.unit,
    x.index_value,
    x.index_lower_bound,
    x.index_upper_bound,
    x.growth_factor
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_ungauged_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'estimate'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_ungauged_quantiles'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.validation AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.method,
    x.return_period,
    x.loss,
    x.skill,
    x.exceedance_rate,
    x.n_values
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_validation_scores x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'validation'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_validation_scores'::text) AND (x.result_id = l.result_id));
ALTER TABLE ONLY public.rf_results ALTER COLUMN result_id SET DEFAULT nextval('public.rf_results_result_id_seq'::regclass);
ALTER TABLE ONLY public.rf_runs ALTER COLUMN run_id SET DEFAULT nextval('public.rf_runs_run_id_seq'::regclass);
ALTER TABLE ONLY public.rf_series ALTER COLUMN series_id SET DEFAULT nextval('public.rf_series_series_id_seq'::regclass);
ALTER TABLE ONLY public.rf_source_versions ALTER COLUMN version_id SET DEFAULT nextval('public.rf_source_versions_version_id_seq'::regclass);
ALTER TABLE ONLY public.rf_studies ALTER COLUMN study_id SET DEFAULT nextval('public.rf_studies_study_id_seq'::regclass);
INSERT INTO public.alembic_version VALUES ('0001');
INSERT INTO public.rf_curve_fits VALUES (4, 0, 'gev', true, '{"xi": 0.7739425992096609, "alpha": 0.3332531943982164, "k": -0.09335195510571627}');
INSERT INTO public.rf_curve_fits VALUES (4, 1, 'glo', false, '{"xi": 0.9059593096610796, "alpha": 0.23198633771006066, "k": -0.23134084400260235}');
INSERT INTO public.rf_curve_fits VALUES (4, 2, 'gno', false, '{"xi": 0.8961755629657624, "alpha": 0.40859165987776097, "k": -0.4795485030614413}');
INSERT INTO public.rf_curve_fits VALUES (4, 3, 'pe3', false, '{"mu": 1.0, "sigma": 0.47768295995026333, "gamma": 1.395175662487706}');
INSERT INTO public.rf_curve_fits VALUES (4, 4, 'gpa', false, '{"xi": 0.42946379580714134, "alpha": 0.7123094784305146, "k": 0.24849128450704286}');
INSERT INTO public.rf_family_scores VALUES (3, 0, 'glo', 0.2112654884198637, 0.7682792163764343, 0.028677770971977292, true);
INSERT INTO public.rf_family_scores VALUES (3, 1, 'gev', 0.17752584653224976, -0.22912444700153545, 0.029278800944636033, true);
INSERT INTO public.rf_family_scores VALUES (3, 2, 'gno', 0.16479649139304234, -0.6054267649270132, 0.03379708264443574, true);
INSERT INTO public.rf_family_scores VALUES (3, 3, 'pe3', 0.14099531870788193, -1.3090316492925924, 0.045549037957929174, true);
INSERT INTO public.rf_family_scores VALUES (3, 4, 'gpa', 0.09537397569760346, -2.657679474253032, 0.07292197651522989, false);
INSERT INTO public.rf_findings VALUES (5, 0, 'info', 'stations_without_data', 'No source has data for 14 listed stations: G08, G09, G10, G11, G12 and 9 more.', NULL, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (5, 1, 'warning', 'heterogeneous_region', 'H1 = 5.15: the region is heterogeneous, so one growth curve may not suit every station. The stations that add most are G00 and G01, with 50% of the spread. Without them H1 would be about 1.7.', NULL, 'all', 'value', 0);
INSERT INTO public.rf_growth_factors VALUES (4, 0, 'gev', true, 2, 0.8981977557662622, 0.6966399956428855, 0.9953430640644356, 0.09961799978277142, 0.034652319578489015, 0.12743650058351744);
INSERT INTO public.rf_growth_factors VALUES (4, 1, 'gev', true, 100, 2.6887643871886224, 1.4319962404588977, 5.662446329035305, 1.3469160253002777, -0.03556853826065083, 0.3831912398995834);
INSERT INTO public.rf_growth_factors VALUES (4, 2, 'glo', false, 2, 0.9059593096610796, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (4, 3, 'glo', false, 100, 2.8064029623942055, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (4, 4, 'gno', false, 2, 0.8961755629657624, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (4, 5, 'gno', false, 100, 2.64402820310925, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (4, 6, 'pe3', false, 2, 0.8926977908098306, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (4, 7, 'pe3', false, 100, 2.561288760326322, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (4, 8, 'gpa', false, 2, 0.8830180328295945, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (4, 9, 'gpa', false, 100, 2.3832022062366636, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_hundred_year_values VALUES (4, 0, 'G00', 347.74360400908375);
INSERT INTO public.rf_hundred_year_values VALUES (4, 1, 'G01', 762.8275474540546);
INSERT INTO public.rf_hundred_year_values VALUES (4, 2, 'G02', 3362.082342941043);
INSERT INTO public.rf_hundred_year_values VALUES (4, 3, 'G03', 320.2677293700771);
INSERT INTO public.rf_hundred_year_values VALUES (4, 4, 'G04', 4654.39903768341);
INSERT INTO public.rf_hundred_year_values VALUES (4, 5, 'G05', 1974.717218427922);
INSERT INTO public.rf_hundred_year_values VALUES (4, 6, 'G06', 2414.476553768716);
INSERT INTO public.rf_hundred_year_values VALUES (4, 7, 'G07', 6601.050080172405);
INSERT INTO public.rf_notes VALUES (3, 0, 'warning', 'heterogeneous_region', 'H1 = 5.15: the region is heterogeneous, so one growth curve may not suit every station. The stations that add most are G00 and G01, with 50% of the spread. Without them H1 would be about 1.7.', NULL);
INSERT INTO public.rf_pointers VALUES (1, 'analysis', 1);
INSERT INTO public.rf_pointers VALUES (1, 'adopted', 1);
INSERT INTO public.rf_region_dependence VALUES (4, 0, 0, 5.976364507552273, 0.454553289907411);
INSERT INTO public.rf_region_members VALUES (3, 0, 'G00', 1.7080300109591615, false);
INSERT INTO public.rf_region_members VALUES (3, 1, 'G01', 1.9213292831789484, false);
INSERT INTO public.rf_region_members VALUES (3, 2, 'G02', 0.6069825732153009, false);
INSERT INTO public.rf_region_members VALUES (3, 3, 'G03', 0.06708439024540215, false);
INSERT INTO public.rf_region_members VALUES (3, 4, 'G04', 1.3784911042134853, false);
INSERT INTO public.rf_region_members VALUES (3, 5, 'G05', 0.5274758525120804, false);
INSERT INTO public.rf_region_members VALUES (3, 6, 'G06', 0.9371706407736697, false);
INSERT INTO public.rf_region_members VALUES (3, 7, 'G07', 0.8534361449019503, false);
INSERT INTO public.rf_region_tests VALUES (3, 0, 8, 200, 0.25374179038365385, 0.23134084400260235, 0.17984795181353103, 0.08995913416200225, 'kap', '{"xi": 0.7804712659082191, "alpha": 0.32710585156501143, "k": -0.10119183303920508, "h": -0.03440478754658779}', 0.09126252388928918, 0.11490008190076273, 0.10495626922202808, 0.034848282737585994, 0.08979662051129762, 0.11472206621091274, 0.010952086505528822, 0.022619473783699138, 0.02727760614387637, 5.151003977481753, 1.1098163303673345, -0.3580151768954628, 0.21356143927759783, 'heterogeneous');
INSERT INTO public.rf_results VALUES (1, 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855');
INSERT INTO public.rf_results VALUES (2, '5cc68b4792f929d694f8564fe2d6b61b2314ee93a753a8bfee1d643d922e7190');
INSERT INTO public.rf_results VALUES (3, '2ce9f80d47034962cc9d20975933db88db1beef5dd7610f6c71919539ee4fc01');
INSERT INTO public.rf_results VALUES (4, '30d7ea905b8a405c108c49cfb654da6f5dbf3fc480f72420ccdb039a6e0776fa');
INSERT INTO public.rf_results VALUES (5, '145d25fa4d7ae09ef05761f94a0cb41440008e4d25f36f23d96178ff5cbd57c1');
INSERT INTO public.rf_results VALUES (6, '88a09a4803b348177f7e4fb54f11d21fd805ec262232521a21ec02e3a61e2ff0');
INSERT INTO public.rf_results VALUES (7, 'a6d68b40f2460ee51670ea993cb74ff1d90f705f626d9c33e7c694cb60ba41c3');
INSERT INTO public.rf_results VALUES (8, 'b151f8c959c72a0fcf5534cd2c64e580c9221f2defd61c9e86256e9509cdf0ec');
INSERT INTO public.rf_results VALUES (9, 'f32be4bd963e00d3f7068ee28ed748babb871149763f8a8dd17ff5edf06ab379');
INSERT INTO public.rf_run_regions VALUES (1, 'all', 'value', 0, NULL, false, 3, 4);
INSERT INTO public.rf_run_results VALUES (1, 'rf_findings', 5);
INSERT INTO public.rf_run_results VALUES (1, 'rf_run_series', 9);
INSERT INTO public.rf_run_results VALUES (1, 'rf_run_sources', 7);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_lmoments', 6);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_tests', 8);
INSERT INTO public.rf_run_results VALUES (1, 'rf_stations', 2);
INSERT INTO public.rf_run_series VALUES (9, 0, 'G00', 1, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (9, 1, 'G01', 2, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (9, 2, 'G02', 3, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (9, 3, 'G03', 4, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (9, 4, 'G04', 5, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (9, 5, 'G05', 6, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (9, 6, 'G06', 7, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (9, 7, 'G07', 8, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_sources VALUES (7, 0, 'values', 'peaks.csv', 1);
INSERT INTO public.rf_run_sources VALUES (7, 1, 'stations', 'stations.csv', 2);
INSERT INTO public.rf_runs VALUES (1, 1, 'analysis', 'complete', '2026-12-31 12:28:43.855369+00', '2026-12-31 12:28:44.199131+00', '0.1.0', '{"name": null, "sources": [{"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "peaks.csv", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": null, "duration": null, "unit": null, "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": ["stations.csv"], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": []}, "decisions": [], "regions": {"method": "single", "column": null, "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "gev", "estimator": "partial-pooling", "index": "mean", "zeros": "values", "projection": false, "return_periods": [2.0, 100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "at_site": null, "nonstationary": null, "adoption": {"drift": 0.1}, "schedule": null}', 1, 0, NULL, '2026-12-31 12:28:44.355487+00');
INSERT INTO public.rf_series VALUES (1, 1, 'G00', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (2, 1, 'G01', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (3, 1, 'G02', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (4, 1, 'G03', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (5, 1, 'G04', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (6, 1, 'G05', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (7, 1, 'G06', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (8, 1, 'G07', 'value', 0, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1991, 149.6, 2, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1992, 178.6, 3, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1993, 157.7, 4, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1994, 250.8, 5, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1995, 211.7, 6, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1996, 174.6, 7, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1997, 169.5, 8, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1998, 204.5, 9, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1999, 161.3, 10, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2000, 154.1, 11, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2001, 204.4, 12, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2002, 303.8, 13, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2003, 176.7, 14, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2004, 166.1, 15, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2005, 146.8, 16, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2006, 142.1, 17, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2007, 206.2, 18, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2008, 220, 19, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2009, 185.9, 20, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2010, 198.4, 21, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2011, 190, 22, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2012, 190.8, 23, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2013, 136.8, 24, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2014, 169.4, 25, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2015, 189.8, 26, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1991, 243.2, 27, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1992, 472, 28, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1993, 233.4, 29, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1994, 458.1, 30, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1995, 380.1, 31, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1996, 523.1, 32, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1997, 374.4, 33, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1998, 303, 34, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1999, 421.8, 35, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2000, 326.2, 36, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2001, 362.7, 37, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2002, 386.1, 38, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2003, 367.5, 39, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2004, 361.9, 40, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2005, 302.3, 41, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2006, 361.9, 42, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2007, 209.7, 43, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2008, 365.1, 44, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2009, 272.8, 45, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2010, 522.2, 46, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2011, 544.5, 47, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2012, 221, 48, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2013, 397.4, 49, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2014, 368.3, 50, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2015, 284.7, 51, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1991, 2350, 52, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1992, 1099, 53, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1993, 1146.8, 54, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1994, 1128.7, 55, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1995, 1841.3, 56, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1996, 611.9, 57, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1997, 1352.4, 58, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1998, 1821, 59, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1999, 884.6, 60, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2000, 2026.3, 61, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2001, 1437.5, 62, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2002, 972.9, 63, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2003, 1275.9, 64, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2004, 682.3, 65, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2005, 967.1, 66, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2006, 2288.4, 67, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2007, 859.3, 68, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2008, 2303, 69, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2009, 1151.2, 70, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2010, 1696, 71, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2011, 1204.4, 72, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2012, 529, 73, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2013, 964.7, 74, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2014, 1269.4, 75, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2015, 783.4, 76, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1991, 158.3, 77, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1992, 76.7, 78, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1993, 143.1, 79, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1994, 141, 80, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1995, 305.4, 81, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1996, 94.4, 82, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1997, 73.2, 83, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1998, 151.2, 84, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1999, 91.9, 85, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2000, 124.3, 86, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2001, 116, 87, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2002, 182.9, 88, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2003, 81.9, 89, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2004, 105.1, 90, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2005, 35.6, 91, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2006, 74, 92, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2007, 215.1, 93, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2008, 81.1, 94, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2009, 80.4, 95, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2010, 64, 96, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2011, 141.2, 97, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2012, 118.3, 98, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2013, 64.9, 99, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2014, 146.8, 100, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2015, 122.7, 101, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1991, 1332.1, 102, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1992, 1638.2, 103, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1993, 2996.1, 104, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1994, 3426.7, 105, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1995, 1856.8, 106, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1996, 1835.7, 107, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1997, 1957.5, 108, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1998, 3025.2, 109, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1999, 1019.5, 110, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2000, 883.6, 111, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2001, 1881.4, 112, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2002, 992, 113, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2003, 1299.7, 114, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2004, 1844.6, 115, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2005, 2266.6, 116, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2006, 1010, 117, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2007, 2675.8, 118, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2008, 701.2, 119, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2009, 2342, 120, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2010, 776.4, 121, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2011, 908.9, 122, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2012, 2462.9, 123, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2013, 1427.7, 124, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2014, 1166.1, 125, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2015, 1399.5, 126, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1991, 1184.4, 127, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1992, 817.5, 128, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1993, 256.5, 129, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1994, 896.3, 130, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1995, 558.9, 131, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1996, 1413.7, 132, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1997, 566.1, 133, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1998, 733.8, 134, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1999, 652.3, 135, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2000, 1467.6, 136, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2001, 595.2, 137, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2002, 455.3, 138, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2003, 644.3, 139, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2004, 411.2, 140, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2005, 589.9, 141, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2006, 532.8, 142, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2007, 630, 143, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2008, 1697, 144, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2009, 419.6, 145, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2010, 547.2, 146, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2011, 474.8, 147, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2012, 801.3, 148, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2013, 263.4, 149, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2014, 353.2, 150, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2015, 522.7, 151, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1991, 276.7, 152, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1992, 583.8, 153, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1993, 865.6, 154, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1994, 694, 155, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1995, 661.2, 156, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1996, 335.4, 157, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1997, 716.6, 158, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1998, 377.7, 159, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1999, 1226.8, 160, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2000, 2900.1, 161, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2001, 305.4, 162, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2002, 115.1, 163, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2003, 378.2, 164, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2004, 652.7, 165, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2005, 1031.7, 166, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2006, 1052.1, 167, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2007, 296.4, 168, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2008, 294.5, 169, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2009, 1195.8, 170, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2010, 240.3, 171, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2011, 1060.2, 172, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2012, 432.9, 173, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2013, 850.6, 174, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2014, 816.5, 175, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2015, 856.6, 176, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1991, 705.6, 177, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1992, 953.8, 178, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1993, 4049.8, 179, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1994, 2079.6, 180, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1995, 1855.8, 181, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1996, 1290.4, 182, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1997, 2530.8, 183, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1998, 623.3, 184, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1999, 769.6, 185, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2000, 1598.9, 186, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2001, 956.2, 187, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2002, 1058.4, 188, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2003, 1707.2, 189, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2004, 1623.7, 190, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2005, 1522.1, 191, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2006, 6390.6, 192, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2007, 3887, 193, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2008, 4589.7, 194, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2009, 1764.4, 195, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2010, 1228.3, 196, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2011, 597.1, 197, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2012, 1383.5, 198, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2013, 369.3, 199, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2014, 1156.7, 200, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2015, 3222.1, 201, NULL);
INSERT INTO public.rf_site_lmoments VALUES (6, 0, 'G00', 'value', 0, NULL, 25, 1991, 2015, 185.584, 0.10492643043940571, 0.2138337349863875, 0.21729414440862813, 0.16609653990181436);
INSERT INTO public.rf_site_lmoments VALUES (6, 1, 'G01', 'value', 0, NULL, 25, 1991, 2015, 362.536, 0.14699045979801548, 0.050802237933251504, 0.1480083222809015, 0.04431061752427966);
INSERT INTO public.rf_site_lmoments VALUES (6, 2, 'G02', 'value', 0, NULL, 25, 1991, 2015, 1305.86, 0.23289760515420235, 0.18034537386910746, 0.09940488685178066, -0.0534652457815981);
INSERT INTO public.rf_site_lmoments VALUES (6, 3, 'G03', 'value', 0, NULL, 25, 1991, 2015, 119.58, 0.25182583486647714, 0.2385827453773667, 0.20369688160930907, 0.14690134152840253);
INSERT INTO public.rf_site_lmoments VALUES (6, 4, 'G04', 'value', 0, NULL, 25, 1991, 2015, 1725.048, 0.25545144251058527, 0.16552830409465188, 0.05823702100641801, 0.0334206732847604);
INSERT INTO public.rf_site_lmoments VALUES (6, 5, 'G05', 'value', 0, NULL, 25, 1991, 2015, 699.4, 0.27833428653131254, 0.32833661764873395, 0.24962453872023188, 0.04630900619836909);
INSERT INTO public.rf_site_lmoments VALUES (6, 6, 'G06', 'value', 0, NULL, 25, 1991, 2015, 728.6759999999999, 0.3678200828168715, 0.29974685693537106, 0.23225837468304883, 0.24842663473144083);
INSERT INTO public.rf_site_lmoments VALUES (6, 7, 'G07', 'value', 0, NULL, 25, 1991, 2015, 1916.556, 0.391688180952361, 0.3735508811759487, 0.23025944494793033, 0.08767350590854928);
INSERT INTO public.rf_site_quantiles VALUES (4, 0, 'G00', 'gev', 2, 175.80868040099952, 161.05735203833115, 191.52749682479035, 10.785595804892784, 185.584, 0.947326711359813);
INSERT INTO public.rf_site_quantiles VALUES (4, 1, 'G00', 'gev', 100, 347.74360400908375, 281.6374352735815, 440.1297629299676, 50.456120348502175, 185.584, 1.8737800888497054);
INSERT INTO public.rf_site_quantiles VALUES (4, 2, 'G01', 'gev', 2, 338.4055895130414, 308.89223068134385, 379.4875273985895, 20.89418145200911, 362.536, 0.9334399604812802);
INSERT INTO public.rf_site_quantiles VALUES (4, 3, 'G01', 'gev', 100, 762.8275474540546, 581.2858676038519, 1029.2185565193038, 136.20121248809323, 362.536, 2.104142891889508);
INSERT INTO public.rf_site_quantiles VALUES (4, 4, 'G02', 'gev', 2, 1181.9066227598316, 1005.2869429049945, 1377.195061804027, 108.19635265527873, 1305.86, 0.9050791223866507);
INSERT INTO public.rf_site_quantiles VALUES (4, 5, 'G02', 'gev', 100, 3362.082342941043, 2554.1155014615897, 5063.192524919046, 778.8218344382082, 1305.86, 2.574611629838607);
INSERT INTO public.rf_site_quantiles VALUES (4, 6, 'G03', 'gev', 2, 107.48212453848663, 90.51784637471883, 125.31844423604856, 12.009970491817523, 119.58, 0.8988302771239892);
INSERT INTO public.rf_site_quantiles VALUES (4, 7, 'G03', 'gev', 100, 320.2677293700771, 232.03818407615287, 484.72004058362427, 73.06895755198428, 119.58, 2.678271695685542);
INSERT INTO public.rf_site_quantiles VALUES (4, 8, 'G04', 'gev', 2, 1548.4606015168677, 1287.590196100615, 1803.9160886049165, 158.42082948904104, 1725.048, 0.897633342096491);
INSERT INTO public.rf_site_quantiles VALUES (4, 9, 'G04', 'gev', 100, 4654.39903768341, 3470.028058897579, 7414.633362852111, 1163.3954535330765, 1725.048, 2.6981272623622123);
INSERT INTO public.rf_site_quantiles VALUES (4, 10, 'G05', 'gev', 2, 622.5212145810192, 515.9536021524007, 768.0126382818981, 72.40540836693258, 699.4, 0.8900789456405765);
INSERT INTO public.rf_site_quantiles VALUES (4, 11, 'G05', 'gev', 100, 1974.717218427922, 1454.9248776627448, 3252.448647541043, 529.940920209077, 699.4, 2.8234446932054933);
INSERT INTO public.rf_site_quantiles VALUES (4, 12, 'G06', 'gev', 2, 627.0524218347617, 529.3476922481717, 765.6961059022966, 79.16330046870765, 728.6759999999999, 0.8605366745093317);
INSERT INTO public.rf_site_quantiles VALUES (4, 13, 'G06', 'gev', 100, 2414.476553768716, 1642.1488981124644, 4472.233663103741, 721.4896620916426, 728.6759999999999, 3.313511840336056);
INSERT INTO public.rf_site_quantiles VALUES (4, 14, 'G07', 'gev', 2, 1634.164913310211, 1260.9566914847937, 2113.7396105498246, 253.21802272757657, 1916.556, 0.8526570125319641);
INSERT INTO public.rf_site_quantiles VALUES (4, 15, 'G07', 'gev', 100, 6601.050080172405, 4787.456501431822, 13004.791620408578, 2132.9304011707777, 1916.556, 3.4442249953418553);
INSERT INTO public.rf_site_tests VALUES (8, 0, 'G00', 'value', 0, 'mann-kendall', -0.02666666666666667, 0.85178628234001);
INSERT INTO public.rf_site_tests VALUES (8, 1, 'G01', 'value', 0, 'mann-kendall', -0.10350598731059757, 0.46894200434866606);
INSERT INTO public.rf_site_tests VALUES (8, 2, 'G02', 'value', 0, 'mann-kendall', -0.16, 0.2622714834998432);
INSERT INTO public.rf_site_tests VALUES (8, 3, 'G03', 'value', 0, 'mann-kendall', -0.16666666666666666, 0.24290826090432371);
INSERT INTO public.rf_site_tests VALUES (8, 4, 'G04', 'value', 0, 'mann-kendall', -0.17333333333333334, 0.22457274413515438);
INSERT INTO public.rf_site_tests VALUES (8, 5, 'G05', 'value', 0, 'mann-kendall', -0.30666666666666664, 0.03166159286534146);
INSERT INTO public.rf_site_tests VALUES (8, 6, 'G06', 'value', 0, 'mann-kendall', 0.09333333333333334, 0.5131510335318281);
INSERT INTO public.rf_site_tests VALUES (8, 7, 'G07', 'value', 0, 'mann-kendall', 0.013333333333333334, 0.9255700029473437);
INSERT INTO public.rf_site_tests VALUES (8, 8, 'G00', 'value', 0, 'sen-slope', -0.186363636363636, NULL);
INSERT INTO public.rf_site_tests VALUES (8, 9, 'G01', 'value', 0, 'sen-slope', -1.5291666666666686, NULL);
INSERT INTO public.rf_site_tests VALUES (8, 10, 'G02', 'value', 0, 'sen-slope', -14.14933110367893, NULL);
INSERT INTO public.rf_site_tests VALUES (8, 11, 'G03', 'value', 0, 'sen-slope', -1.2805555555555552, NULL);
INSERT INTO public.rf_site_tests VALUES (8, 12, 'G04', 'value', 0, 'sen-slope', -23.919444444444444, NULL);
INSERT INTO public.rf_site_tests VALUES (8, 13, 'G05', 'value', 0, 'sen-slope', -15.64772727272727, NULL);
INSERT INTO public.rf_site_tests VALUES (8, 14, 'G06', 'value', 0, 'sen-slope', 6.781547619047618, NULL);
INSERT INTO public.rf_site_tests VALUES (8, 15, 'G07', 'value', 0, 'sen-slope', 6.0093749999999915, NULL);
INSERT INTO public.rf_site_tests VALUES (8, 16, 'G00', 'value', 0, 'pettitt', 34, 1);
INSERT INTO public.rf_site_tests VALUES (8, 17, 'G01', 'value', 0, 'pettitt', 38, 1);
INSERT INTO public.rf_site_tests VALUES (8, 18, 'G02', 'value', 0, 'pettitt', 50, 0.7945894263954225);
INSERT INTO public.rf_site_tests VALUES (8, 19, 'G03', 'value', 0, 'pettitt', 62, 0.48375538817054536);
INSERT INTO public.rf_site_tests VALUES (8, 20, 'G04', 'value', 0, 'pettitt', 78, 0.21155869115516948);
INSERT INTO public.rf_site_tests VALUES (8, 21, 'G05', 'value', 0, 'pettitt', 80, 0.1882602918683802);
INSERT INTO public.rf_site_tests VALUES (8, 22, 'G06', 'value', 0, 'pettitt', 36, 1);
INSERT INTO public.rf_site_tests VALUES (8, 23, 'G07', 'value', 0, 'pettitt', 46, 0.9156279846167155);
INSERT INTO public.rf_site_tests VALUES (8, 24, 'G00', 'value', 0, 'wald-wolfowitz', 0.9181584831971594, 0.35853590055727247);
INSERT INTO public.rf_site_tests VALUES (8, 25, 'G01', 'value', 0, 'wald-wolfowitz', -0.7898262089422431, 0.4296292705859036);
INSERT INTO public.rf_site_tests VALUES (8, 26, 'G02', 'value', 0, 'wald-wolfowitz', -1.826514562659118, 0.06777278971835654);
INSERT INTO public.rf_site_tests VALUES (8, 27, 'G03', 'value', 0, 'wald-wolfowitz', -0.638463229952758, 0.5231721823750054);
INSERT INTO public.rf_site_tests VALUES (8, 28, 'G04', 'value', 0, 'wald-wolfowitz', -0.40320554030793415, 0.6867970242764995);
INSERT INTO public.rf_site_tests VALUES (8, 29, 'G05', 'value', 0, 'wald-wolfowitz', -0.4659409242132205, 0.6412577869553776);
INSERT INTO public.rf_site_tests VALUES (8, 30, 'G06', 'value', 0, 'wald-wolfowitz', -0.5051505391540244, 0.613453106752933);
INSERT INTO public.rf_site_tests VALUES (8, 31, 'G07', 'value', 0, 'wald-wolfowitz', 1.447488284898013, 0.14776021520919674);
INSERT INTO public.rf_source_versions VALUES (1, '10f9b801536e45c8eb54f46cda4351794bf7994e6f527caf45a4ff0d0666b5de', '6a3fdc0b6ac0ea8fe32455bebba71bd4b59d951959db5ab6d8ad7600d5dc6e17', 'table', '{"format": "table", "encoding": "utf-8", "delimiter": ",", "header_line": 1, "layout": "long", "columns": {"station": "station", "year": "year", "value": "value"}, "decimal": ".", "variable": "value", "duration": 0}', 200, 0, 1, '2026-12-31 12:28:43.936344+00');
INSERT INTO public.rf_source_versions VALUES (2, '0cf1a3d277abd1aa466d8986da058a8468495ffb5bd73ea230e1dd6d569bb039', 'c2e6214e5dbd0e91da26b60bff4e8da8fe8f814a5d0280847e0f22ee92aaa664', 'stations', '{}', 0, 0, 2, '2026-12-31 12:28:43.973248+00');
INSERT INTO public.rf_stations VALUES (2, 0, 'G00', NULL, -98.22, 41.12, '{"height": 442.86, "area": 100}');
INSERT INTO public.rf_stations VALUES (2, 1, 'G01', NULL, -97.52, 42.01, '{"height": 706.96, "area": 280}');
INSERT INTO public.rf_stations VALUES (2, 2, 'G02', NULL, -95.99, 43.57, '{"height": 802.78, "area": 1414}');
INSERT INTO public.rf_stations VALUES (2, 3, 'G03', NULL, -97.09, 42.34, '{"height": 181.86, "area": 47}');
INSERT INTO public.rf_stations VALUES (2, 4, 'G04', NULL, -99.53, 41.89, '{"height": 779.81, "area": 2494}');
INSERT INTO public.rf_stations VALUES (2, 5, 'G05', NULL, -97.83, 43.09, '{"height": 415.14, "area": 454}');
INSERT INTO public.rf_stations VALUES (2, 6, 'G06', NULL, -97.6, 40.12, '{"height": 483.75, "area": 418}');
INSERT INTO public.rf_stations VALUES (2, 7, 'G07', NULL, -99.2, 42.83, '{"height": 217.07, "area": 2573}');
INSERT INTO public.rf_stations VALUES (2, 8, 'G08', NULL, -96.33, 41.5, '{"height": 658.74, "area": 1028}');
INSERT INTO public.rf_stations VALUES (2, 9, 'G09', NULL, -99.43, 40.36, '{"height": 333.58, "area": 1043}');
INSERT INTO public.rf_stations VALUES (2, 10, 'G10', NULL, -98.04, 42.64, '{"height": 796.91, "area": 26}');
INSERT INTO public.rf_stations VALUES (2, 11, 'G11', NULL, -97.42, 43.73, '{"height": 320.3, "area": 127}');
INSERT INTO public.rf_stations VALUES (2, 12, 'G12', NULL, -97.85, 40.83, '{"height": 549.45, "area": 31}');
INSERT INTO public.rf_stations VALUES (2, 13, 'G13', NULL, -97.07, 42.52, '{"height": 419.72, "area": 53}');
INSERT INTO public.rf_stations VALUES (2, 14, 'G14', NULL, -96.31, 41.19, '{"height": 590.33, "area": 59}');
INSERT INTO public.rf_stations VALUES (2, 15, 'G15', NULL, -95.22, 42.97, '{"height": 257.31, "area": 1470}');
INSERT INTO public.rf_stations VALUES (2, 16, 'G16', NULL, -98.58, 42.89, '{"height": 244.23, "area": 38}');
INSERT INTO public.rf_stations VALUES (2, 17, 'G17', NULL, -96.76, 40.87, '{"height": 697.49, "area": 89}');
INSERT INTO public.rf_stations VALUES (2, 18, 'G18', NULL, -96.52, 43.32, '{"height": 701.78, "area": 236}');
INSERT INTO public.rf_stations VALUES (2, 19, 'G19', NULL, -98.54, 42.63, '{"height": 553.58, "area": 1404}');
INSERT INTO public.rf_stations VALUES (2, 20, 'G20', NULL, -99.99, 42.73, '{"height": 836.86, "area": 2505}');
INSERT INTO public.rf_stations VALUES (2, 21, 'G21', NULL, -95.13, 43.28, '{"height": 264.62, "area": 693}');
INSERT INTO public.rf_studies VALUES (1, 'pooled', '/study/pooled.toml', 2);
INSERT INTO public.rf_study_sources VALUES (1, 0, 'values', '/study/peaks.csv', 'peaks.csv', '/study/peaks.csv', 1, NULL);
INSERT INTO public.rf_study_sources VALUES (1, 1, 'stations', '/study/stations.csv', 'stations.csv', '/study/stations.csv', 2, NULL);
SELECT pg_catalog.setval('public.rf_results_result_id_seq', 9, true);
SELECT pg_catalog.setval('public.rf_runs_run_id_seq', 1, true);
SELECT pg_catalog.setval('public.rf_series_series_id_seq', 8, true);
SELECT pg_catalog.setval('public.rf_source_versions_version_id_seq', 2, true);
SELECT pg_catalog.setval('public.rf_studies_study_id_seq', 1, true);
ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.rf_conditional_quantiles
    ADD CONSTRAINT pk_rf_conditional_quantiles PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_curve_fits
    ADD CONSTRAINT pk_rf_curve_fits PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_family_scores
    ADD CONSTRAINT pk_rf_family_scores PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_findings
    ADD CONSTRAINT pk_rf_findings PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_growth_factors
    ADD CONSTRAINT pk_rf_growth_factors PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_historic_peaks
    ADD CONSTRAINT pk_rf_historic_peaks PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_hundred_year_values
    ADD CONSTRAINT pk_rf_hundred_year_values PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_included_values
    ADD CONSTRAINT pk_rf_included_values PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_notes
    ADD CONSTRAINT pk_rf_notes PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_omitted_values
    ADD CONSTRAINT pk_rf_omitted_values PRIMARY KEY (result_id, series_id, ordinal);
ALTER TABLE ONLY public.rf_pointers
    ADD CONSTRAINT pk_rf_pointers PRIMARY KEY (study_id, kind);
ALTER TABLE ONLY public.rf_region_dependence
    ADD CONSTRAINT pk_rf_region_dependence PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_region_members
    ADD CONSTRAINT pk_rf_region_members PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_region_polygons
    ADD CONSTRAINT pk_rf_region_polygons PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_region_tests
    ADD CONSTRAINT pk_rf_region_tests PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_results
    ADD CONSTRAINT pk_rf_results PRIMARY KEY (result_id);
ALTER TABLE ONLY public.rf_run_regions
    ADD CONSTRAINT pk_rf_run_regions PRIMARY KEY (run_id, region, variable, duration_minutes);
ALTER TABLE ONLY public.rf_run_results
    ADD CONSTRAINT pk_rf_run_results PRIMARY KEY (run_id, part, result_id);
ALTER TABLE ONLY public.rf_run_series
    ADD CONSTRAINT pk_rf_run_series PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_run_sources
    ADD CONSTRAINT pk_rf_run_sources PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_runs
    ADD CONSTRAINT pk_rf_runs PRIMARY KEY (run_id);
ALTER TABLE ONLY public.rf_series
    ADD CONSTRAINT pk_rf_series PRIMARY KEY (series_id);
ALTER TABLE ONLY public.rf_series_values
    ADD CONSTRAINT pk_rf_series_values PRIMARY KEY (series_id, year);
ALTER TABLE ONLY public.rf_set_aside
    ADD CONSTRAINT pk_rf_set_aside PRIMARY KEY (version_id, ordinal);
ALTER TABLE ONLY public.rf_site_estimates
    ADD CONSTRAINT pk_rf_site_estimates PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_site_lmoments
    ADD CONSTRAINT pk_rf_site_lmoments PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_site_models
    ADD CONSTRAINT pk_rf_site_models PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_site_quantiles
    ADD CONSTRAINT pk_rf_site_quantiles PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_site_tests
    ADD CONSTRAINT pk_rf_site_tests PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_source_versions
    ADD CONSTRAINT pk_rf_source_versions PRIMARY KEY (version_id);
ALTER TABLE ONLY public.rf_stations
    ADD CONSTRAINT pk_rf_stations PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_studies
    ADD CONSTRAINT pk_rf_studies PRIMARY KEY (study_id);
ALTER TABLE ONLY public.rf_study_sources
    ADD CONSTRAINT pk_rf_study_sources PRIMARY KEY (study_id, ordinal);
ALTER TABLE ONLY public.rf_ungauged_quantiles
    ADD CONSTRAINT pk_rf_ungauged_quantiles PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_validation_scores
    ADD CONSTRAINT pk_rf_validation_scores PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_results
    ADD CONSTRAINT uq_rf_results_digest UNIQUE (digest);
ALTER TABLE ONLY public.rf_source_versions
    ADD CONSTRAINT uq_rf_source_versions_fingerprint UNIQUE (fingerprint);
ALTER TABLE ONLY public.rf_studies
    ADD CONSTRAINT uq_rf_studies_name UNIQUE (name);
CREATE INDEX ix_rf_runs_study_id ON public.rf_runs USING btree (study_id);
CREATE INDEX ix_rf_series_version_id ON public.rf_series USING btree (version_id, station);
ALTER TABLE ONLY public.rf_pointers
    ADD CONSTRAINT fk_rf_pointers_run_id FOREIGN KEY (run_id) REFERENCES public.rf_runs(run_id);
ALTER TABLE ONLY public.rf_pointers
    ADD CONSTRAINT fk_rf_pointers_study_id FOREIGN KEY (study_id) REFERENCES public.rf_studies(study_id);
ALTER TABLE ONLY public.rf_run_regions
    ADD CONSTRAINT fk_rf_run_regions_curves_id FOREIGN KEY (curves_id) REFERENCES public.rf_results(result_id);
ALTER TABLE ONLY public.rf_run_regions
    ADD CONSTRAINT fk_rf_run_regions_run_id FOREIGN KEY (run_id) REFERENCES public.rf_runs(run_id);
ALTER TABLE ONLY public.rf_run_regions
    ADD CONSTRAINT fk_rf_run_regions_tests_id FOREIGN KEY (tests_id) REFERENCES public.rf_results(result_id);
ALTER TABLE ONLY public.rf_run_results
    ADD CONSTRAINT fk_rf_run_results_result_id FOREIGN KEY (result_id) REFERENCES public.rf_results(result_id);
ALTER TABLE ONLY public.rf_run_results
    ADD CONSTRAINT fk_rf_run_results_run_id FOREIGN KEY (run_id) REFERENCES public.rf_runs(run_id);
ALTER TABLE ONLY public.rf_runs
    ADD CONSTRAINT fk_rf_runs_study_id FOREIGN KEY (study_id) REFERENCES public.rf_studies(study_id);
ALTER TABLE ONLY public.rf_series
    ADD CONSTRAINT fk_rf_series_version_id FOREIGN KEY (version_id) REFERENCES public.rf_source_versions(version_id);
ALTER TABLE ONLY public.rf_source_versions
    ADD CONSTRAINT fk_rf_source_versions_details_id FOREIGN KEY (details_id) REFERENCES public.rf_results(result_id);
ALTER TABLE ONLY public.rf_studies
    ADD CONSTRAINT fk_rf_studies_stations_id FOREIGN KEY (stations_id) REFERENCES public.rf_results(result_id);
ALTER TABLE ONLY public.rf_study_sources
    ADD CONSTRAINT fk_rf_study_sources_study_id FOREIGN KEY (study_id) REFERENCES public.rf_studies(study_id);
ALTER TABLE ONLY public.rf_study_sources
    ADD CONSTRAINT fk_rf_study_sources_version_id FOREIGN KEY (version_id) REFERENCES public.rf_source_versions(version_id);
