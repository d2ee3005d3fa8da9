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
INSERT INTO public.rf_conditional_quantiles VALUES (13, 0, '02', 'precipitation', 1440, 'ln0', 1981, 1981, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 1, '02', 'precipitation', 1440, 'ln0', 1982, 1982, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 2, '02', 'precipitation', 1440, 'ln0', 1983, 1983, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 3, '02', 'precipitation', 1440, 'ln0', 1984, 1984, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 4, '02', 'precipitation', 1440, 'ln0', 1985, 1985, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 5, '02', 'precipitation', 1440, 'ln0', 1986, 1986, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 6, '02', 'precipitation', 1440, 'ln0', 1987, 1987, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 7, '02', 'precipitation', 1440, 'ln0', 1988, 1988, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 8, '02', 'precipitation', 1440, 'ln0', 1989, 1989, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 9, '02', 'precipitation', 1440, 'ln0', 1990, 1990, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 10, '02', 'precipitation', 1440, 'ln0', 1991, 1991, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 11, '02', 'precipitation', 1440, 'ln0', 1992, 1992, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 12, '02', 'precipitation', 1440, 'ln0', 1993, 1993, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 13, '02', 'precipitation', 1440, 'ln0', 1994, 1994, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 14, '02', 'precipitation', 1440, 'ln0', 1995, 1995, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 15, '02', 'precipitation', 1440, 'ln0', 1996, 1996, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 16, '02', 'precipitation', 1440, 'ln0', 1997, 1997, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 17, '02', 'precipitation', 1440, 'ln0', 1998, 1998, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 18, '02', 'precipitation', 1440, 'ln0', 1999, 1999, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (13, 19, '02', 'precipitation', 1440, 'ln0', 2000, 2000, 100, 134.23045512244988, 105.09776462196527, 162.21641161775304);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 0, '03', 'precipitation', 1440, 'ln0', 1981, 1981, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 1, '03', 'precipitation', 1440, 'ln0', 1982, 1982, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 2, '03', 'precipitation', 1440, 'ln0', 1983, 1983, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 3, '03', 'precipitation', 1440, 'ln0', 1984, 1984, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 4, '03', 'precipitation', 1440, 'ln0', 1985, 1985, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 5, '03', 'precipitation', 1440, 'ln0', 1986, 1986, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 6, '03', 'precipitation', 1440, 'ln0', 1987, 1987, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 7, '03', 'precipitation', 1440, 'ln0', 1988, 1988, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 8, '03', 'precipitation', 1440, 'ln0', 1989, 1989, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 9, '03', 'precipitation', 1440, 'ln0', 1990, 1990, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 10, '03', 'precipitation', 1440, 'ln0', 1991, 1991, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 11, '03', 'precipitation', 1440, 'ln0', 1992, 1992, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 12, '03', 'precipitation', 1440, 'ln0', 1993, 1993, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 13, '03', 'precipitation', 1440, 'ln0', 1994, 1994, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 14, '03', 'precipitation', 1440, 'ln0', 1995, 1995, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 15, '03', 'precipitation', 1440, 'ln0', 1996, 1996, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 16, '03', 'precipitation', 1440, 'ln0', 1997, 1997, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 17, '03', 'precipitation', 1440, 'ln0', 1998, 1998, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 18, '03', 'precipitation', 1440, 'ln0', 1999, 1999, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (14, 19, '03', 'precipitation', 1440, 'ln0', 2000, 2000, 100, 156.0102738674288, 128.39428235918623, 186.67775283264174);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 0, '04', 'precipitation', 1440, 'ln1', 1981, 1981, 100, 208.52572825531828, 157.18992375057294, 266.48214176944157);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 1, '04', 'precipitation', 1440, 'ln1', 1982, 1982, 100, 202.69080567854732, 156.560284209818, 254.36092458932288);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 2, '04', 'precipitation', 1440, 'ln1', 1983, 1983, 100, 197.01915466429162, 154.98482981534704, 242.7910538008967);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 3, '04', 'precipitation', 1440, 'ln1', 1984, 1984, 100, 191.50620658241536, 152.68345673952697, 232.73205389625937);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 4, '04', 'precipitation', 1440, 'ln1', 1985, 1985, 100, 186.14752064121888, 150.5433864256005, 222.30503473651495);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 5, '04', 'precipitation', 1440, 'ln1', 1986, 1986, 100, 180.93878031029178, 147.85454041525165, 213.44928314510338);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 6, '04', 'precipitation', 1440, 'ln1', 1987, 1987, 100, 175.87578984345953, 144.4996260093034, 203.363071518551);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 7, '04', 'precipitation', 1440, 'ln1', 1988, 1988, 100, 170.95447089902427, 140.69801306990774, 196.28707204392143);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 8, '04', 'precipitation', 1440, 'ln1', 1989, 1989, 100, 166.17085925457846, 136.98968121299606, 189.4944690955466);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 9, '04', 'precipitation', 1440, 'ln1', 1990, 1990, 100, 161.52110161374287, 133.1234481859887, 182.87259100614082);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 10, '04', 'precipitation', 1440, 'ln1', 1991, 1991, 100, 157.0014525022576, 128.9239842793132, 176.52308675870626);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 11, '04', 'precipitation', 1440, 'ln1', 1992, 1992, 100, 152.60827125092732, 124.98184671744787, 170.38012841733308);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 12, '04', 'precipitation', 1440, 'ln1', 1993, 1993, 100, 148.3380190629873, 122.27762942771275, 165.96377459414768);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 13, '04', 'precipitation', 1440, 'ln1', 1994, 1994, 100, 144.18725616353174, 117.17131126889241, 162.02899625311426);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 14, '04', 'precipitation', 1440, 'ln1', 1995, 1995, 100, 140.15263902870444, 113.40986845797798, 158.76624162526838);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 15, '04', 'precipitation', 1440, 'ln1', 1996, 1996, 100, 136.23091769242234, 109.83234348229348, 156.9555506458786);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 16, '04', 'precipitation', 1440, 'ln1', 1997, 1997, 100, 132.41893312846244, 106.3676837330362, 154.53062988124282);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 17, '04', 'precipitation', 1440, 'ln1', 1998, 1998, 100, 128.71361470580166, 102.68948269775247, 151.95313353519353);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 18, '04', 'precipitation', 1440, 'ln1', 1999, 1999, 100, 125.11197771516066, 98.99785968222521, 149.41888207177013);
INSERT INTO public.rf_conditional_quantiles VALUES (15, 19, '04', 'precipitation', 1440, 'ln1', 2000, 2000, 100, 121.6111209647609, 95.37682710370211, 146.92714706838836);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 0, '01', 'precipitation', 1440, 'ln0', 1981, 1981, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 1, '01', 'precipitation', 1440, 'ln0', 1982, 1982, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 2, '01', 'precipitation', 1440, 'ln0', 1983, 1983, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 3, '01', 'precipitation', 1440, 'ln0', 1984, 1984, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 4, '01', 'precipitation', 1440, 'ln0', 1986, 1986, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 5, '01', 'precipitation', 1440, 'ln0', 1987, 1987, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 6, '01', 'precipitation', 1440, 'ln0', 1988, 1988, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 7, '01', 'precipitation', 1440, 'ln0', 1989, 1989, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 8, '01', 'precipitation', 1440, 'ln0', 1990, 1990, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 9, '01', 'precipitation', 1440, 'ln0', 1991, 1991, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 10, '01', 'precipitation', 1440, 'ln0', 1992, 1992, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 11, '01', 'precipitation', 1440, 'ln0', 1993, 1993, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 12, '01', 'precipitation', 1440, 'ln0', 1994, 1994, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 13, '01', 'precipitation', 1440, 'ln0', 1995, 1995, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 14, '01', 'precipitation', 1440, 'ln0', 1996, 1996, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 15, '01', 'precipitation', 1440, 'ln0', 1997, 1997, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 16, '01', 'precipitation', 1440, 'ln0', 1998, 1998, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 17, '01', 'precipitation', 1440, 'ln0', 1999, 1999, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (16, 18, '01', 'precipitation', 1440, 'ln0', 2000, 2000, 100, 144.75613254514167, 102.63648640340973, 183.61503994227698);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 0, '05', 'precipitation', 1440, 'ln0', 1981, 1981, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 1, '05', 'precipitation', 1440, 'ln0', 1982, 1982, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 2, '05', 'precipitation', 1440, 'ln0', 1983, 1983, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 3, '05', 'precipitation', 1440, 'ln0', 1984, 1984, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 4, '05', 'precipitation', 1440, 'ln0', 1985, 1985, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 5, '05', 'precipitation', 1440, 'ln0', 1986, 1986, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 6, '05', 'precipitation', 1440, 'ln0', 1987, 1987, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 7, '05', 'precipitation', 1440, 'ln0', 1988, 1988, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 8, '05', 'precipitation', 1440, 'ln0', 1989, 1989, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 9, '05', 'precipitation', 1440, 'ln0', 1990, 1990, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 10, '05', 'precipitation', 1440, 'ln0', 1991, 1991, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 11, '05', 'precipitation', 1440, 'ln0', 1992, 1992, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 12, '05', 'precipitation', 1440, 'ln0', 1993, 1993, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 13, '05', 'precipitation', 1440, 'ln0', 1994, 1994, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 14, '05', 'precipitation', 1440, 'ln0', 1995, 1995, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 15, '05', 'precipitation', 1440, 'ln0', 1996, 1996, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 16, '05', 'precipitation', 1440, 'ln0', 1997, 1997, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 17, '05', 'precipitation', 1440, 'ln0', 1998, 1998, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 18, '05', 'precipitation', 1440, 'ln0', 1999, 1999, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (17, 19, '05', 'precipitation', 1440, 'ln0', 2000, 2000, 100, 184.43703640484208, 141.76980104923604, 225.9513677131068);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 0, '00000001', 'discharge', 0, 'ln0', 1981, 1981, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 1, '00000001', 'discharge', 0, 'ln0', 1982, 1982, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 2, '00000001', 'discharge', 0, 'ln0', 1983, 1983, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 3, '00000001', 'discharge', 0, 'ln0', 1984, 1984, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 4, '00000001', 'discharge', 0, 'ln0', 1985, 1985, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 5, '00000001', 'discharge', 0, 'ln0', 1986, 1986, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 6, '00000001', 'discharge', 0, 'ln0', 1987, 1987, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 7, '00000001', 'discharge', 0, 'ln0', 1988, 1988, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 8, '00000001', 'discharge', 0, 'ln0', 1989, 1989, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 9, '00000001', 'discharge', 0, 'ln0', 1990, 1990, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 10, '00000001', 'discharge', 0, 'ln0', 1991, 1991, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_conditional_quantiles VALUES (18, 11, '00000001', 'discharge', 0, 'ln0', 1992, 1992, 100, 158.7476465469548, 105.07837069359793, 242.37406209993415);
INSERT INTO public.rf_curve_fits VALUES (6, 0, 'glo', true, '{"xi": 0.9366813892697002, "alpha": 0.1824598101413125, "k": -0.20118015164003225}');
INSERT INTO public.rf_curve_fits VALUES (6, 1, 'gev', false, '{"xi": 0.8314450901687481, "alpha": 0.26884834132406427, "k": -0.04805206430502196}');
INSERT INTO public.rf_curve_fits VALUES (6, 2, 'gno', false, '{"xi": 0.9301119101051049, "alpha": 0.3219162114231457, "k": -0.4157114260366367}');
INSERT INTO public.rf_curve_fits VALUES (6, 3, 'pe3', false, '{"mu": 1.0, "sigma": 0.3622765140580582, "gamma": 1.216967045784238}');
INSERT INTO public.rf_curve_fits VALUES (6, 4, 'gpa', false, '{"xi": 0.5451766683881519, "alpha": 0.6049415723240015, "k": 0.3300583551423131}');
INSERT INTO public.rf_family_scores VALUES (5, 0, 'glo', 0.20039454451158883, 0.35078431587758574, 0.04691465460540497, true);
INSERT INTO public.rf_family_scores VALUES (5, 1, 'gev', 0.16343947199323702, -0.3987626525512652, 0.0319459479221662, true);
INSERT INTO public.rf_family_scores VALUES (5, 2, 'gno', 0.1544841424465178, -0.5804005078062188, 0.03150185505055603, true);
INSERT INTO public.rf_family_scores VALUES (5, 3, 'pe3', 0.1360177065790841, -0.9549488466099675, 0.035381935507165674, true);
INSERT INTO public.rf_family_scores VALUES (5, 4, 'gpa', 0.0775876641347097, -2.140065210746471, 0.06993702681485117, false);
INSERT INTO public.rf_family_scores VALUES (25, 0, 'glo', 0.18912029039916287, -2.4602487522743774, 0.10064217841604303, false);
INSERT INTO public.rf_family_scores VALUES (25, 1, 'gev', 0.1481317797190846, -2.9920727558546916, 0.11754719805356006, false);
INSERT INTO public.rf_family_scores VALUES (25, 2, 'gno', 0.1438080277582162, -3.04817323474901, 0.11935340314010585, false);
INSERT INTO public.rf_family_scores VALUES (25, 3, 'pe3', 0.13119420305664947, -3.2118370186226683, 0.12464288947030679, false);
INSERT INTO public.rf_family_scores VALUES (25, 4, 'gpa', 0.05787384839457926, -4.163165181401289, 0.15583871190077503, false);
INSERT INTO public.rf_family_scores VALUES (26, 0, 'glo', 0.17724217179004148, 1.861871470915255, 0.10210806388757357, false);
INSERT INTO public.rf_family_scores VALUES (26, 1, 'gev', 0.13052458283808652, 1.1067534981704827, 0.08095277215201795, true);
INSERT INTO public.rf_family_scores VALUES (26, 2, 'gno', 0.13258053280626828, 1.1399847673105639, 0.0816980790309998, true);
INSERT INTO public.rf_family_scores VALUES (26, 3, 'pe3', 0.1264835306823705, 1.0414361052990668, 0.07955050113803995, true);
INSERT INTO public.rf_family_scores VALUES (26, 4, 'gpa', 0.03444505921930161, -0.44622422873903694, 0.07707730833938337, true);
INSERT INTO public.rf_findings VALUES (2, 0, 'info', 'flagged_values', 'Set aside peaks outside the systematic record: 1 historic (code 7). An `include` decision brings one back.', NULL, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (21, 0, 'info', 'decision_applied', 'Left out 1985: A made-up fault', '01', NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (21, 1, 'info', 'flagged_values', 'peaks.txt: Set aside peaks outside the systematic record: 1 historic (code 7). An `include` decision brings one back.', NULL, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (21, 2, 'warning', 'borderline_choice', 'Another seed could choose gev in place of glo. Raise analysis.simulations, or settle it with a `distribution` decision.', NULL, 'north', 'precipitation', 1440);
INSERT INTO public.rf_findings VALUES (21, 3, 'warning', 'no_region', 'It is not in the station table. Mend the station table, or give it a region with a `move` decision.', '00000001', NULL, 'discharge', 0);
INSERT INTO public.rf_findings VALUES (21, 4, 'warning', 'similar_ids', 'These ids are taken as different stations: "00000001" / "01". If they are one, spell them alike.', NULL, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (28, 0, 'info', 'decision_applied', 'Left out 1985: A made-up fault', '01', NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (28, 1, 'info', 'flagged_values', 'peaks.txt: Set aside peaks outside the systematic record: 1 historic (code 7). An `include` decision brings one back.', NULL, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (28, 2, 'info', 'validation_advice', 'At T = 100, index-flood predicts best: in points of skill it leads partial-pooling by 19.5 ± 5.9 and at-site by 22.3 ± 7.4. Use estimator = "index-flood". The evidence is weak: only 0.89 values are expected above that quantile.', NULL, NULL, 'precipitation', 1440);
INSERT INTO public.rf_findings VALUES (28, 3, 'warning', 'not_scored', 'The fit to even years left out 1 station with too few usable values (10 are needed): 00000001.', NULL, NULL, 'discharge', 0);
INSERT INTO public.rf_findings VALUES (28, 4, 'warning', 'not_scored', 'The fit to odd years left out 1 station with too few usable values (10 are needed): 00000001.', NULL, NULL, 'discharge', 0);
INSERT INTO public.rf_findings VALUES (28, 5, 'warning', 'not_scored', 'The fit to odd years left out 1 station with too few usable values (10 are needed): 01.', NULL, NULL, 'precipitation', 1440);
INSERT INTO public.rf_findings VALUES (28, 6, 'warning', 'similar_ids', 'These ids are taken as different stations: "00000001" / "01". If they are one, spell them alike.', NULL, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (33, 0, 'info', 'index_regression', 'The logarithm of the index was regressed on height, over all 5 gauges. At gauges left out in turn, its median error is 8%.', NULL, NULL, 'precipitation', 1440);
INSERT INTO public.rf_growth_factors VALUES (6, 0, 'glo', true, 100, 2.3156711282392655, 1.8829726756948082, 3.094688703767298, 0.37610503052297956, -0.026993768096652743, 0.1471348172285603);
INSERT INTO public.rf_growth_factors VALUES (6, 1, 'gev', false, 100, 2.215530135706718, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (6, 2, 'gno', false, 100, 2.192556855998539, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (6, 3, 'pe3', false, 100, 2.14478479984042, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (6, 4, 'gpa', false, 100, 1.9771365954121425, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_historic_peaks VALUES (23, 0, '00000001', 'discharge', 0, 1900, 900, 'peaks.txt', 3);
INSERT INTO public.rf_hundred_year_values VALUES (6, 0, '01', 147.24560501192775);
INSERT INTO public.rf_hundred_year_values VALUES (6, 1, '02', 151.0456700843395);
INSERT INTO public.rf_hundred_year_values VALUES (6, 2, '03', 199.03783843354188);
INSERT INTO public.rf_hundred_year_values VALUES (6, 3, '04', 202.47742054387206);
INSERT INTO public.rf_hundred_year_values VALUES (6, 4, '05', 204.81752200251427);
INSERT INTO public.rf_omitted_values VALUES (22, 0, 1, 1985);
INSERT INTO public.rf_omitted_values VALUES (29, 0, 1, 1985);
INSERT INTO public.rf_pointers VALUES (1, 'adopted', 1);
INSERT INTO public.rf_pointers VALUES (1, 'analysis', 2);
INSERT INTO public.rf_pointers VALUES (1, 'validation', 3);
INSERT INTO public.rf_pointers VALUES (1, 'estimate', 4);
INSERT INTO public.rf_region_dependence VALUES (6, 0, 0.09547720038199117, -0.006203185591982826, 0.0993145509322733);
INSERT INTO public.rf_region_members VALUES (5, 0, '01', 1.2020828022802263, false);
INSERT INTO public.rf_region_members VALUES (5, 1, '02', 0.8605890995356099, false);
INSERT INTO public.rf_region_members VALUES (5, 2, '03', 1.224028742729264, false);
INSERT INTO public.rf_region_members VALUES (5, 3, '04', 0.8341727703381219, false);
INSERT INTO public.rf_region_members VALUES (5, 4, '05', 0.8791265851167792, false);
INSERT INTO public.rf_region_tests VALUES (5, 0, 5, 99, 0.19519825784967038, 0.20118015164003225, 0.17977258475304886, 0.07570011745552942, 'kap', '{"xi": 0.8664641738447212, "alpha": 0.23514667300030676, "k": -0.10536611479176675, "h": -0.2536969724594499}', 0.028515895358567394, 0.14088104249173075, 0.16477812965965286, 0.03152500057228122, 0.09810781807910642, 0.1300710568863922, 0.013156201925543162, 0.03440139405517055, 0.039203414534438465, -0.2287214220900302, 1.2433572995334907, 0.8853073944049447, 0.043572925817826146, 'homogeneous');
INSERT INTO public.rf_results VALUES (1, 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855');
INSERT INTO public.rf_results VALUES (2, '5f48fe27677a923837577c1b4ab8ae5831434c5f3771263caee168f743c67379');
INSERT INTO public.rf_results VALUES (3, 'ebafe4da37613779dcc033f472239e3ab69d9e54c52d2b82b2a5e783fd831326');
INSERT INTO public.rf_results VALUES (4, '812a5b21d5aef8278d6adf4e0308fb19af9da1ba8531211e8e9f6aabfcd3fa44');
INSERT INTO public.rf_results VALUES (5, '4c0baf9b7fec0e756667f021de0c2aa02c8a033837d289b7499c42bce5260dca');
INSERT INTO public.rf_results VALUES (6, '0351d2bfe04b902a1c63f4289463e68708b83b97158e50361b4f5e3aacf7c9b0');
INSERT INTO public.rf_results VALUES (7, 'ed710003343d70a8fc90bfd7178629b7ee93f7a6ca1150ea1e7592aedde2f38b');
INSERT INTO public.rf_results VALUES (8, '79473f5e19974884e2c2858cb396a0175c18dc4afb8bea87dd2fb20653d6a96f');
INSERT INTO public.rf_results VALUES (9, '0cbb9cc48115f68b9da326f443ff87dea4eec40b1fa28ee093765c52f94ec3d2');
INSERT INTO public.rf_results VALUES (10, 'af6c55b24c8c388dd721cca71e4afcb6d9bb8962178c3be835c33242ac0a3325');
INSERT INTO public.rf_results VALUES (11, '5961565e17fcf9425633b4a55fbfe2c3aeaf7a889e8349aa475dfa22f1a50b67');
INSERT INTO public.rf_results VALUES (12, '439d689f504ed499bd3a7516f13ba1e080d19a7beb87fb7922f01d45a33726ad');
INSERT INTO public.rf_results VALUES (13, '0756fbd893ee1e7b94387a33bf88be3d5539264721bf7a8dd0fb681dfbd37ff3');
INSERT INTO public.rf_results VALUES (14, '28caf5952120ac4daf401668f99b21f387d79784c708ab9908515a21559e7de0');
INSERT INTO public.rf_results VALUES (15, 'c89b30e230aba700edd70468e9e74a548b3ade31e36cc71d965a8299af98fdd4');
INSERT INTO public.rf_results VALUES (16, 'c17062475fa10047637c3fa762dbe09679f47a525ae2b5e37596262d8d6c30e9');
INSERT INTO public.rf_results VALUES (17, '37c926ba5bb0a25eaf8bc1e4de52651e4471da2f561d986df572436ee64f6c2a');
INSERT INTO public.rf_results VALUES (18, 'f341537f8c1946d39135acdf3abb05c3ba4c9847cfbb1926fa32320fa5990443');
INSERT INTO public.rf_results VALUES (19, '01f40f81a4d283d769e0fd332bd43a5eeb0717b109f6ca1563d2c56a65c07c15');
INSERT INTO public.rf_results VALUES (20, '1802bb4277a34b690b58ef9e7627314a3833ca45bfc2fa14d65edd64484adf1f');
INSERT INTO public.rf_results VALUES (21, '37be97a7e7b798aa2b1d2f3d3eecfd51ec1699165a33bdb40405367880f99934');
INSERT INTO public.rf_results VALUES (22, '4d0dbf538026f1aab9be542fcf379a340b0c01f611135e1a10a1b09134144067');
INSERT INTO public.rf_results VALUES (23, 'a96fc12d6eabc0a6b85a111b5fb1b2368f2fe69920f2220c624ef5fed2346a84');
INSERT INTO public.rf_results VALUES (24, 'e1c70ba0988e0aaef683b33d553b151c535ee090f5c5fc4cc487ef3efcd2f4ec');
INSERT INTO public.rf_results VALUES (25, '63d1fb39a0f0d06ce0a5668e46bd136e335404f0e72815a40bd24badddbe5802');
INSERT INTO public.rf_results VALUES (26, '9afcfb06ba6c6e35e5c0d55441c777b7118a8e16684f4d3a2b4499092c5f0875');
INSERT INTO public.rf_results VALUES (27, '2c7475f63cd361a818d1a0545ef9efdc5b4950531ed35fd711ead1f66fbc25bb');
INSERT INTO public.rf_results VALUES (28, '7b2b745634981006a7f03c99025860796c9b986a640c3744138c7f82c6e3fec1');
INSERT INTO public.rf_results VALUES (29, 'cb69f04e5b7909a764103a43b685560c03f1bec7c11a9b2f0230e123afdfce27');
INSERT INTO public.rf_results VALUES (30, '1d5c77dafbdf0a1511414a34ae8d32a3746b39cc466b54494419dbf53e3e5798');
INSERT INTO public.rf_results VALUES (31, '01c03c207ee26332ae72dd82a40b2bfeddbdd80d32487fc42e736236c20b4e2a');
INSERT INTO public.rf_results VALUES (32, '4e1e8813dec9d6ae7ae46dabcc0f028eefe38a116c6e61db353a5b0c370f8d7c');
INSERT INTO public.rf_results VALUES (33, 'c5806bd407de58b40c5a4858fd868a62cf62186716df59399e4f60e8b03a69d0');
INSERT INTO public.rf_run_regions VALUES (1, 'north', 'precipitation', 1440, 'mm', true, 5, 6);
INSERT INTO public.rf_run_regions VALUES (2, 'north', 'precipitation', 1440, 'mm', true, 5, 6);
INSERT INTO public.rf_run_results VALUES (1, 'rf_conditional_quantiles', 13);
INSERT INTO public.rf_run_results VALUES (1, 'rf_conditional_quantiles', 14);
INSERT INTO public.rf_run_results VALUES (1, 'rf_conditional_quantiles', 15);
INSERT INTO public.rf_run_results VALUES (1, 'rf_conditional_quantiles', 16);
INSERT INTO public.rf_run_results VALUES (1, 'rf_conditional_quantiles', 17);
INSERT INTO public.rf_run_results VALUES (1, 'rf_conditional_quantiles', 18);
INSERT INTO public.rf_run_results VALUES (1, 'rf_findings', 21);
INSERT INTO public.rf_run_results VALUES (1, 'rf_historic_peaks', 23);
INSERT INTO public.rf_run_results VALUES (1, 'rf_omitted_values', 22);
INSERT INTO public.rf_run_results VALUES (1, 'rf_run_series', 22);
INSERT INTO public.rf_run_results VALUES (1, 'rf_run_sources', 24);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_estimates', 7);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_estimates', 8);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_estimates', 9);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_estimates', 10);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_estimates', 11);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_estimates', 12);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_lmoments', 19);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_models', 13);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_models', 14);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_models', 15);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_models', 16);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_models', 17);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_models', 18);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_tests', 20);
INSERT INTO public.rf_run_results VALUES (1, 'rf_stations', 4);
INSERT INTO public.rf_run_results VALUES (2, 'rf_conditional_quantiles', 13);
INSERT INTO public.rf_run_results VALUES (2, 'rf_conditional_quantiles', 14);
INSERT INTO public.rf_run_results VALUES (2, 'rf_conditional_quantiles', 15);
INSERT INTO public.rf_run_results VALUES (2, 'rf_conditional_quantiles', 16);
INSERT INTO public.rf_run_results VALUES (2, 'rf_conditional_quantiles', 17);
INSERT INTO public.rf_run_results VALUES (2, 'rf_conditional_quantiles', 18);
INSERT INTO public.rf_run_results VALUES (2, 'rf_findings', 21);
INSERT INTO public.rf_run_results VALUES (2, 'rf_historic_peaks', 23);
INSERT INTO public.rf_run_results VALUES (2, 'rf_omitted_values', 22);
INSERT INTO public.rf_run_results VALUES (2, 'rf_run_series', 22);
INSERT INTO public.rf_run_results VALUES (2, 'rf_run_sources', 24);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_estimates', 7);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_estimates', 8);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_estimates', 9);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_estimates', 10);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_estimates', 11);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_estimates', 12);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_lmoments', 19);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_models', 13);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_models', 14);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_models', 15);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_models', 16);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_models', 17);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_models', 18);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_tests', 20);
INSERT INTO public.rf_run_results VALUES (2, 'rf_stations', 4);
INSERT INTO public.rf_run_results VALUES (3, 'rf_findings', 28);
INSERT INTO public.rf_run_results VALUES (3, 'rf_omitted_values', 29);
INSERT INTO public.rf_run_results VALUES (3, 'rf_run_series', 29);
INSERT INTO public.rf_run_results VALUES (3, 'rf_run_sources', 24);
INSERT INTO public.rf_run_results VALUES (3, 'rf_stations', 4);
INSERT INTO public.rf_run_results VALUES (3, 'rf_validation_scores', 27);
INSERT INTO public.rf_run_results VALUES (4, 'rf_findings', 33);
INSERT INTO public.rf_run_results VALUES (4, 'rf_run_sources', 32);
INSERT INTO public.rf_run_results VALUES (4, 'rf_ungauged_quantiles', 31);
INSERT INTO public.rf_run_series VALUES (22, 0, '00000001', 6, 'peaks.txt', 'cfs', 1);
INSERT INTO public.rf_run_series VALUES (22, 1, '01', 1, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (22, 2, '02', 2, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (22, 3, '03', 3, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (22, 4, '04', 4, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (22, 5, '05', 5, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (29, 0, '01', 1, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (29, 1, '02', 2, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (29, 2, '03', 3, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (29, 3, '04', 4, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (29, 4, '05', 5, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_sources VALUES (24, 0, 'values', 'rain.csv', 1);
INSERT INTO public.rf_run_sources VALUES (24, 1, 'values', 'peaks.txt', 2);
INSERT INTO public.rf_run_sources VALUES (24, 2, 'stations', 'stations.csv', 3);
INSERT INTO public.rf_run_sources VALUES (32, 0, 'points', 'points.csv', 4);
INSERT INTO public.rf_runs VALUES (4, 1, 'estimate', 'complete', '2026-12-25 06:13:27.100067+00', '2026-12-25 06:13:27.126669+00', '0.1.0', '{"name": null, "sources": [], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": [], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": []}, "decisions": [{"exclude": "01", "include": null, "move": null, "isolate": null, "region": null, "years": [1985], "to": null, "distribution": null, "reason": "A made-up fault"}], "regions": {"method": "column", "column": "basin", "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "auto", "estimator": "index-flood", "index": "mean", "zeros": "values", "projection": false, "return_periods": [100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "at_site": null, "nonstationary": null, "adoption": {"drift": 0.1}, "schedule": null}', NULL, NULL, 2, NULL);
INSERT INTO public.rf_runs VALUES (1, 1, 'analysis', 'complete', '2026-12-25 06:13:25.950166+00', '2026-12-25 06:13:26.296908+00', '0.1.0', '{"name": null, "sources": [{"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "rain.csv", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": "precipitation", "duration": 1440, "unit": "mm", "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}, {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "peaks.txt", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": null, "duration": null, "unit": null, "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": ["stations.csv"], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": []}, "decisions": [{"exclude": "01", "include": null, "move": null, "isolate": null, "region": null, "years": [1985], "to": null, "distribution": null, "reason": "A made-up fault"}], "regions": {"method": "column", "column": "basin", "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "auto", "estimator": "index-flood", "index": "mean", "zeros": "values", "projection": false, "return_periods": [100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "at_site": {"methods": ["lmoments:gev"], "interval": "percentile"}, "nonstationary": {"covariate": ["year"], "models": ["ln0", "ln1"], "estimator": "ml"}, "adoption": {"drift": 0.1}, "schedule": null}', 1, 0, NULL, '2026-12-25 06:13:26.384251+00');
INSERT INTO public.rf_runs VALUES (2, 1, 'analysis', 'complete', '2026-12-25 06:13:26.548794+00', '2026-12-25 06:13:26.686465+00', '0.1.0', '{"name": null, "sources": [{"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "rain.csv", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": "precipitation", "duration": 1440, "unit": "mm", "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}, {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "peaks.txt", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": null, "duration": null, "unit": null, "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": ["stations.csv"], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": []}, "decisions": [{"exclude": "01", "include": null, "move": null, "isolate": null, "region": null, "years": [1985], "to": null, "distribution": null, "reason": "A made-up fault"}], "regions": {"method": "column", "column": "basin", "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "auto", "estimator": "index-flood", "index": "mean", "zeros": "values", "projection": false, "return_periods": [100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "at_site": {"methods": ["lmoments:gev"], "interval": "percentile"}, "nonstationary": {"covariate": ["year"], "models": ["ln0", "ln1"], "estimator": "ml"}, "adoption": {"drift": 0.1}, "schedule": null}', 0, 1, NULL, NULL);
INSERT INTO public.rf_runs VALUES (3, 1, 'validation', 'complete', '2026-12-25 06:13:26.823131+00', '2026-12-25 06:13:26.917455+00', '0.1.0', '{"name": null, "sources": [{"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "rain.csv", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": "precipitation", "duration": 1440, "unit": "mm", "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}, {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "peaks.txt", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": null, "duration": null, "unit": null, "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": ["stations.csv"], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": []}, "decisions": [{"exclude": "01", "include": null, "move": null, "isolate": null, "region": null, "years": [1985], "to": null, "distribution": null, "reason": "A made-up fault"}], "regions": {"method": "column", "column": "basin", "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "auto", "estimator": "index-flood", "index": "mean", "zeros": "values", "projection": false, "return_periods": [100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "at_site": {"methods": ["lmoments:gev"], "interval": "percentile"}, "nonstationary": {"covariate": ["year"], "models": ["ln0", "ln1"], "estimator": "ml"}, "adoption": {"drift": 0.1}, "schedule": null}', NULL, NULL, NULL, NULL);
INSERT INTO public.rf_series VALUES (1, 1, '01', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (2, 1, '02', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (3, 1, '03', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (4, 1, '04', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (5, 1, '05', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (6, 2, '00000001', 'discharge', 0, 'cfs');
INSERT INTO public.rf_series_values VALUES (1, 1981, 49.803, 2, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1982, 67.355, 3, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1983, 97.61, 4, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1984, 111.416, 5, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1985, 42.235, 6, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1986, 36.626, 7, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1987, 51.04, 8, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1988, 45.979, 9, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1989, 53.642, 10, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1990, 34.911, 11, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1991, 42.111, 12, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1992, 138.485, 13, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1993, 40, 14, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1994, 100.649, 15, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1995, 45.972, 16, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1996, 74.663, 17, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1997, 39.685, 18, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1998, 53.732, 19, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1999, 65.481, 20, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2000, 58.985, 21, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1981, 123.898, 22, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1982, 96.352, 23, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1983, 58.112, 24, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1984, 59.262, 25, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1985, 60.819, 26, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1986, 73.063, 27, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1987, 28.107, 28, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1988, 35.252, 29, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1989, 57.377, 30, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1990, 59.102, 31, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1991, 57.233, 32, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1992, 72.748, 33, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1993, 94.741, 34, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1994, 55.581, 35, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1995, 65.294, 36, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1996, 77.828, 37, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1997, 67.338, 38, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1998, 45.786, 39, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1999, 41.997, 40, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2000, 74.662, 41, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1981, 73.474, 42, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1982, 89.859, 43, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1983, 72.163, 44, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1984, 88.603, 45, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1985, 84.684, 46, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1986, 53.349, 47, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1987, 98.477, 48, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1988, 70.51, 49, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1989, 121.097, 50, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1990, 57.801, 51, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1991, 60.838, 52, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1992, 97.217, 53, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1993, 54.506, 54, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1994, 128.958, 55, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1995, 88.742, 56, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1996, 108.114, 57, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1997, 80.782, 58, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1998, 60.245, 59, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1999, 98.112, 60, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2000, 131.52, 61, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1981, 95.766, 62, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1982, 116.199, 63, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1983, 136.458, 64, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1984, 83.389, 65, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1985, 104.868, 66, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1986, 77.393, 67, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1987, 116.064, 68, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1988, 54.871, 69, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1989, 98.936, 70, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1990, 132.653, 71, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1991, 80.197, 72, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1992, 56.889, 73, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1993, 93.053, 74, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1994, 52.908, 75, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1995, 88.804, 76, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1996, 94.184, 77, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1997, 80.777, 78, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1998, 39.895, 79, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1999, 53.836, 80, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2000, 91.618, 81, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1981, 80.576, 82, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1982, 100.097, 83, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1983, 97.64, 84, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1984, 78.328, 85, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1985, 106.86, 86, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1986, 82.38, 87, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1987, 84.152, 88, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1988, 63.291, 89, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1989, 146.781, 90, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1990, 82.798, 91, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1991, 63.962, 92, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1992, 56.645, 93, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1993, 203.726, 94, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1994, 71.387, 95, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1995, 52.749, 96, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1996, 59.008, 97, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1997, 139.3, 98, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1998, 55.428, 99, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1999, 68.63, 100, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2000, 75.231, 101, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1981, 49.803, 4, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1982, 67.355, 5, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1983, 97.61, 6, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1984, 111.416, 7, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1985, 42.235, 8, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1986, 36.626, 9, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1987, 51.04, 10, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1988, 45.979, 11, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1989, 53.642, 12, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1990, 34.911, 13, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1991, 42.111, 14, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1992, 138.485, 15, NULL);
INSERT INTO public.rf_set_aside VALUES (1, 0, '05', 'precipitation', 1440, 2001, NULL, 'mm', NULL, 102, 'missing', NULL);
INSERT INTO public.rf_set_aside VALUES (2, 0, '00000001', 'discharge', 0, 1900, 900, 'cfs', '7', 3, 'historic_peak', '900 cfs in 1900, code 7');
INSERT INTO public.rf_site_estimates VALUES (7, 0, '02', 'precipitation', 1440, 'lmoments:gev', 100, 131.85579311616482, 98.46072672707402, 183.85761514080113);
INSERT INTO public.rf_site_estimates VALUES (8, 0, '03', 'precipitation', 1440, 'lmoments:gev', 100, 155.7963378543651, 121.67702341585677, 194.651704395147);
INSERT INTO public.rf_site_estimates VALUES (9, 0, '05', 'precipitation', 1440, 'lmoments:gev', 100, 260.83298063569373, 140.704760542471, 486.32784044793834);
INSERT INTO public.rf_site_estimates VALUES (10, 0, '04', 'precipitation', 1440, 'lmoments:gev', 100, 148.64106262047653, 128.6793356453108, 174.7937373815124);
INSERT INTO public.rf_site_estimates VALUES (11, 0, '00000001', 'discharge', 0, 'lmoments:gev', 100, 238.65720093822864, 97.18938624270204, 463.45203500772624);
INSERT INTO public.rf_site_estimates VALUES (12, 0, '01', 'precipitation', 1440, 'lmoments:gev', 100, 196.71866349591554, 107.88200529768291, 357.4104187879974);
INSERT INTO public.rf_site_lmoments VALUES (19, 0, '00000001', 'discharge', 0, 'cfs', 12, 1981, 1992, 64.26775, 0.27710102019923044, 0.4335656428627035, 0.17665861389356483, -0.041330620432206415);
INSERT INTO public.rf_site_lmoments VALUES (19, 1, '01', 'precipitation', 1440, 'mm', 19, 1981, 2000, 63.58657894736842, 0.24194557220642668, 0.36098339823547393, 0.1629248881038442, 0.0356967027673365);
INSERT INTO public.rf_site_lmoments VALUES (19, 2, '02', 'precipitation', 1440, 'mm', 20, 1981, 2000, 65.2276, 0.1852886943886524, 0.14741215830955628, 0.27278818063225385, 0.051208750768746494);
INSERT INTO public.rf_site_lmoments VALUES (19, 3, '03', 'precipitation', 1440, 'mm', 20, 1981, 2000, 85.95255, 0.1613564387376646, 0.10826855582282259, 0.06876002165166581, 0.062388388525834546);
INSERT INTO public.rf_site_lmoments VALUES (19, 4, '04', 'precipitation', 1440, 'mm', 20, 1981, 2000, 87.4379, 0.17608876218375977, 0.006715553462013239, 0.12549784243200493, 0.05921056908911431);
INSERT INTO public.rf_site_lmoments VALUES (19, 5, '05', 'precipitation', 1440, 'mm', 20, 1981, 2000, 88.44845000000001, 0.21364918744968633, 0.3905112547000673, 0.2680496061130152, 0.16799600539220555);
INSERT INTO public.rf_site_models VALUES (13, 0, '02', 'precipitation', 1440, 'ln0', -88.8895417527919, 2, true, '{"mu": 4.123963754351376, "sigma": 0.3333957020846157}');
INSERT INTO public.rf_site_models VALUES (13, 1, '02', 'precipitation', 1440, 'ln1', -88.5737187308919, 3, false, '{"mu": 4.123963754351375, "mu:year": -0.010194503612708794, "mean:year": 1990.5, "sigma": 0.32817235008986034}');
INSERT INTO public.rf_site_models VALUES (14, 0, '03', 'precipitation', 1440, 'ln0', -90.68429727313422, 2, true, '{"mu": 4.417027179646085, "sigma": 0.2720550484395583}');
INSERT INTO public.rf_site_models VALUES (14, 1, '03', 'precipitation', 1440, 'ln1', -90.02014225645044, 3, false, '{"mu": 4.417027179646086, "mu:year": 0.011959819641010058, "mean:year": 1990.5, "sigma": 0.26316907042258586}');
INSERT INTO public.rf_site_models VALUES (15, 0, '04', 'precipitation', 1440, 'ln0', -94.23091276412524, 2, false, '{"mu": 4.422009396011351, "sigma": 0.32322639401805076}');
INSERT INTO public.rf_site_models VALUES (15, 1, '04', 'precipitation', 1440, 'ln1', -91.26912807254462, 3, true, '{"mu": 4.422009396011351, "mu:year": -0.028380737362183724, "mean:year": 1990.5, "sigma": 0.27873562540569796}');
INSERT INTO public.rf_site_models VALUES (16, 0, '01', 'precipitation', 1440, 'ln0', -86.35096633661715, 2, true, '{"mu": 4.070822231459325, "sigma": 0.3886900410066804}');
INSERT INTO public.rf_site_models VALUES (16, 1, '01', 'precipitation', 1440, 'ln1', -86.27029570186059, 3, false, '{"mu": 4.070822231459323, "mu:year": -0.006191541935215362, "mean:year": 1990.7894736842106, "sigma": 0.387043230443506}');
INSERT INTO public.rf_site_models VALUES (17, 0, '05', 'precipitation', 1440, 'ln0', -95.3800215401016, 2, true, '{"mu": 4.416515948055024, "sigma": 0.3442271897588758}');
INSERT INTO public.rf_site_models VALUES (17, 1, '05', 'precipitation', 1440, 'ln1', -94.87060796986968, 3, false, '{"mu": 4.416515948055023, "mu:year": -0.01330384549812456, "mean:year": 1990.5, "sigma": 0.3355702072991292}');
INSERT INTO public.rf_site_models VALUES (18, 0, '00000001', 'discharge', 0, 'ln0', -55.703160954344725, 2, true, '{"mu": 4.060275884130731, "sigma": 0.43288449671196016}');
INSERT INTO public.rf_site_models VALUES (18, 1, '00000001', 'discharge', 0, 'ln1', -55.65390764628839, 3, false, '{"mu": 4.06027588413073, "mu:year": -0.011338250693237257, "mean:year": 1986.5, "sigma": 0.4311113885554868}');
INSERT INTO public.rf_site_quantiles VALUES (6, 0, '01', 'glo', 100, 147.24560501192775, 111.68179250217764, 207.50075085181874, 30.87103468553696, 63.58657894736842, 2.3156711282392655);
INSERT INTO public.rf_site_quantiles VALUES (6, 1, '02', 'glo', 100, 151.0456700843395, 114.83520162275859, 228.02426431813714, 30.123376320519363, 65.2276, 2.3156711282392655);
INSERT INTO public.rf_site_quantiles VALUES (6, 2, '03', 'glo', 100, 199.03783843354188, 152.62868278597665, 272.6466890028739, 38.729114433674184, 85.95255, 2.3156711282392655);
INSERT INTO public.rf_site_quantiles VALUES (6, 3, '04', 'glo', 100, 202.47742054387206, 159.63135736024734, 307.4319485490592, 41.345523566940635, 87.4379, 2.3156711282392655);
INSERT INTO public.rf_site_quantiles VALUES (6, 4, '05', 'glo', 100, 204.81752200251427, 158.08186364183678, 318.917419891491, 41.408441027386004, 88.44845000000001, 2.3156711282392655);
INSERT INTO public.rf_site_tests VALUES (20, 0, '00000001', 'discharge', 0, 'mann-kendall', -0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (20, 1, '00000001', 'discharge', 0, 'sen-slope', -1.029266666666667, NULL);
INSERT INTO public.rf_site_tests VALUES (20, 2, '00000001', 'discharge', 0, 'pettitt', 20, 0.5549351041725344);
INSERT INTO public.rf_site_tests VALUES (20, 3, '00000001', 'discharge', 0, 'wald-wolfowitz', 0.5089206804603827, 0.6108078235381539);
INSERT INTO public.rf_site_tests VALUES (20, 4, '00000001', 'discharge', 0, 'kruskal-wallis', 3.230769230769231, 0.19881418873807427);
INSERT INTO public.rf_site_tests VALUES (20, 5, '00000001', 'discharge', 0, 'kpss', 0.11734598485443681, 0.5063416742103694);
INSERT INTO public.rf_site_tests VALUES (20, 6, '01', 'precipitation', 1440, 'mann-kendall', -0.005847953216374269, 0.97209124616382);
INSERT INTO public.rf_site_tests VALUES (20, 7, '02', 'precipitation', 1440, 'mann-kendall', -0.10526315789473684, 0.5164122683960384);
INSERT INTO public.rf_site_tests VALUES (20, 8, '03', 'precipitation', 1440, 'mann-kendall', 0.16842105263157894, 0.29916899552033427);
INSERT INTO public.rf_site_tests VALUES (20, 9, '04', 'precipitation', 1440, 'mann-kendall', -0.3684210526315789, 0.023140931308743732);
INSERT INTO public.rf_site_tests VALUES (20, 10, '05', 'precipitation', 1440, 'mann-kendall', -0.2631578947368421, 0.10475748984973063);
INSERT INTO public.rf_site_tests VALUES (20, 11, '01', 'precipitation', 1440, 'sen-slope', -0.0009999999999996995, NULL);
INSERT INTO public.rf_site_tests VALUES (20, 12, '02', 'precipitation', 1440, 'sen-slope', -0.3636499999999998, NULL);
INSERT INTO public.rf_site_tests VALUES (20, 13, '03', 'precipitation', 1440, 'sen-slope', 1.0836607142857146, NULL);
INSERT INTO public.rf_site_tests VALUES (20, 14, '04', 'precipitation', 1440, 'sen-slope', -2.197187499999999, NULL);
INSERT INTO public.rf_site_tests VALUES (20, 15, '05', 'precipitation', 1440, 'sen-slope', -1.4585803921568623, NULL);
INSERT INTO public.rf_site_tests VALUES (20, 16, '01', 'precipitation', 1440, 'pettitt', 32, 0.8540014831154523);
INSERT INTO public.rf_site_tests VALUES (20, 17, '02', 'precipitation', 1440, 'pettitt', 40, 0.6378131146479409);
INSERT INTO public.rf_site_tests VALUES (20, 18, '03', 'precipitation', 1440, 'pettitt', 45, 0.4708190737784177);
INSERT INTO public.rf_site_tests VALUES (20, 19, '04', 'precipitation', 1440, 'pettitt', 66, 0.08907457035860619);
INSERT INTO public.rf_site_tests VALUES (20, 20, '05', 'precipitation', 1440, 'pettitt', 54, 0.2491475563382014);
INSERT INTO public.rf_site_tests VALUES (20, 21, '01', 'precipitation', 1440, 'wald-wolfowitz', -1.0866853524661724, 0.27717588954274497);
INSERT INTO public.rf_site_tests VALUES (20, 22, '02', 'precipitation', 1440, 'wald-wolfowitz', 1.4345396182341899, 0.15141833166807603);
INSERT INTO public.rf_site_tests VALUES (20, 23, '03', 'precipitation', 1440, 'wald-wolfowitz', -1.4621269185848473, 0.14370643344836914);
INSERT INTO public.rf_site_tests VALUES (20, 24, '04', 'precipitation', 1440, 'wald-wolfowitz', 0.5586428321008143, 0.5764055020731639);
INSERT INTO public.rf_site_tests VALUES (20, 25, '05', 'precipitation', 1440, 'wald-wolfowitz', -0.2620793533312462, 0.7932602642482651);
INSERT INTO public.rf_site_tests VALUES (20, 26, '01', 'precipitation', 1440, 'kruskal-wallis', 0.15639097744360902, 0.9247836241030744);
INSERT INTO public.rf_site_tests VALUES (20, 27, '02', 'precipitation', 1440, 'kruskal-wallis', 1.1068027210884352, 0.5749907297180568);
INSERT INTO public.rf_site_tests VALUES (20, 28, '03', 'precipitation', 1440, 'kruskal-wallis', 1.3353741496598641, 0.5128934912156552);
INSERT INTO public.rf_site_tests VALUES (20, 29, '04', 'precipitation', 1440, 'kruskal-wallis', 4.610884353741497, 0.0997146993703183);
INSERT INTO public.rf_site_tests VALUES (20, 30, '05', 'precipitation', 1440, 'kruskal-wallis', 4.1925170068027215, 0.1229154567540726);
INSERT INTO public.rf_site_tests VALUES (20, 31, '01', 'precipitation', 1440, 'kpss', 0.07435914628204587, 0.725101459746605);
INSERT INTO public.rf_site_tests VALUES (20, 32, '02', 'precipitation', 1440, 'kpss', 0.1697300321090947, 0.3346790831770866);
INSERT INTO public.rf_site_tests VALUES (20, 33, '03', 'precipitation', 1440, 'kpss', 0.3004780427300923, 0.13475283540429783);
INSERT INTO public.rf_site_tests VALUES (20, 34, '04', 'precipitation', 1440, 'kpss', 0.49641256214753815, 0.040677820674887455);
INSERT INTO public.rf_site_tests VALUES (20, 35, '05', 'precipitation', 1440, 'kpss', 0.13276979390819157, 0.44662583330352623);
INSERT INTO public.rf_source_versions VALUES (1, '7eb80b689c3aa4dab75e13b66741fc4d8eeae09b799c6ab1313b6cb633f74d5f', 'fa6ab8d7080777a66dd9848b3e1f815b90c077389bc31a2e49bbdd21d4585c02', 'table', '{"format": "table", "encoding": "utf-8", "delimiter": ",", "header_line": 1, "layout": "long", "columns": {"station": "station", "year": "year", "value": "value"}, "decimal": ".", "variable": "precipitation", "duration": 1440, "unit": "mm"}', 100, 1, 1, '2026-12-25 06:13:26.00011+00');
INSERT INTO public.rf_source_versions VALUES (2, '715331f9042ae76e02ed22df7e02489d4d56a0bba9617db5850ea7a539e5caec', 'afbc43fb6e6d16c46b8e261857f35088947fc62734033ee7cbb2f346e87720cc', 'usgs-peaks', '{"format": "usgs-peaks", "encoding": "utf-8", "delimiter": "tab", "header_line": 1, "decimal": ".", "year_starts": "10-01", "variable": "discharge", "unit": "cfs", "duration": 0}', 12, 1, 2, '2026-12-25 06:13:26.053267+00');
INSERT INTO public.rf_source_versions VALUES (3, '4b61256befbd5b96b872a6e4a264a6e303bb4322c73174454e2a6e98d641ec69', 'c9618ab315a93d3986fb251d55c30773272d71b9afc4991a95c88a67a3428250', 'stations', '{}', 0, 0, 3, '2026-12-25 06:13:26.090656+00');
INSERT INTO public.rf_source_versions VALUES (4, '4fcb0590d25277941547403e7446dc12c4c8c933e5e7a00f14556fa4e8a1c970', '9cf45ade44531201cc5393cc298f6e5bedac556ddec899f5964445c1e8087dc1', 'points', '{}', 0, 0, 30, '2026-12-25 06:13:27.118748+00');
INSERT INTO public.rf_stations VALUES (3, 0, '01', 'Côte', 1, 45, '{"basin": "north", "height": 10}');
INSERT INTO public.rf_stations VALUES (3, 1, '02', 'Côte', 2, 45, '{"basin": "north", "height": 30}');
INSERT INTO public.rf_stations VALUES (3, 2, '03', 'Côte', 3, 45, '{"basin": "north", "height": 40}');
INSERT INTO public.rf_stations VALUES (3, 3, '04', 'Côte', 4, 45, '{"basin": "north", "height": 70}');
INSERT INTO public.rf_stations VALUES (3, 4, '05', 'Côte', 5, 45, '{"basin": "north", "height": 80}');
INSERT INTO public.rf_stations VALUES (4, 0, '00000001', NULL, NULL, NULL, '{}');
INSERT INTO public.rf_stations VALUES (4, 1, '01', 'Côte', 1, 45, '{"basin": "north", "height": 10}');
INSERT INTO public.rf_stations VALUES (4, 2, '02', 'Côte', 2, 45, '{"basin": "north", "height": 30}');
INSERT INTO public.rf_stations VALUES (4, 3, '03', 'Côte', 3, 45, '{"basin": "north", "height": 40}');
INSERT INTO public.rf_stations VALUES (4, 4, '04', 'Côte', 4, 45, '{"basin": "north", "height": 70}');
INSERT INTO public.rf_stations VALUES (4, 5, '05', 'Côte', 5, 45, '{"basin": "north", "height": 80}');
INSERT INTO public.rf_stations VALUES (30, 0, 'bridge', NULL, 2.5, 45, '{"basin": "north", "height": 35}');
INSERT INTO public.rf_studies VALUES (1, 'sample', '/study/sample.toml', 4);
INSERT INTO public.rf_study_sources VALUES (1, 0, 'values', '/study/rain.csv', 'rain.csv', '/study/rain.csv', 1, NULL);
INSERT INTO public.rf_study_sources VALUES (1, 1, 'values', '/study/peaks.txt', 'peaks.txt', '/study/peaks.txt', 2, NULL);
INSERT INTO public.rf_study_sources VALUES (1, 2, 'stations', '/study/stations.csv', 'stations.csv', '/study/stations.csv', 3, NULL);
INSERT INTO public.rf_ungauged_quantiles VALUES (31, 0, 'precipitation', 1440, 'bridge', 2.5, 45, 'north', 'glo', 100, 169.35928985985888, 122.58277000771443, 246.96482765118697, 'mm', 73.13615815067497, 56.77884849587885, 94.20581379752318, 2.3156711282392655);
INSERT INTO public.rf_validation_scores VALUES (27, 0, 'precipitation', 1440, 'at-site', 100, 0.03684888787387303, 0, 0.0449438202247191, 89);
INSERT INTO public.rf_validation_scores VALUES (27, 1, 'precipitation', 1440, 'index-flood', 100, 0.02864227114400925, 0.22271002473544177, 0.0449438202247191, 89);
INSERT INTO public.rf_validation_scores VALUES (27, 2, 'precipitation', 1440, 'partial-pooling', 100, 0.03582807153708298, 0.02770277193396231, 0.0449438202247191, 89);
SELECT pg_catalog.setval('public.rf_results_result_id_seq', 33, true);
SELECT pg_catalog.setval('public.rf_runs_run_id_seq', 4, true);
SELECT pg_catalog.setval('public.rf_series_series_id_seq', 6, true);
SELECT pg_catalog.setval('public.rf_source_versions_version_id_seq', 4, true);
SELECT pg_catalog.setval('public.rf_studies_study_id_seq', 4, true);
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
