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
    curves_id bigint,
    depth_unit text,
    depth_factor double precision
);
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
    adopted_at timestamp with time zone,
    recurrence text DEFAULT 'annual'::text NOT NULL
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
    growth_factor double precision NOT NULL,
    method text,
    predictive_quantile double precision,
    regulated boolean,
    estimated boolean
);
CREATE TABLE public.rf_studies (
    study_id bigint NOT NULL,
    name text NOT NULL,
    named_after text,
    stations_id bigint
);
CREATE VIEW public.adopted_idf AS
 SELECT s.name AS study,
    r.run_id,
    l.variable,
    l.duration_minutes,
    x.station,
    x.return_period,
    (x.quantile * COALESCE(l.depth_factor, (1)::double precision)) AS depth,
    (((x.quantile * COALESCE(l.depth_factor, (1)::double precision)) * (60)::double precision) / (NULLIF(l.duration_minutes, 0))::double precision) AS intensity_per_hour,
    COALESCE(l.depth_unit, l.unit) AS unit,
    (x.lower_bound * COALESCE(l.depth_factor, (1)::double precision)) AS lower_bound,
    (x.upper_bound * COALESCE(l.depth_factor, (1)::double precision)) AS upper_bound,
        CASE
            WHEN (r.run_id IN ( SELECT a.run_id
               FROM public.rf_pointers a
              WHERE ((a.study_id = s.study_id) AND (a.kind = 'adopted'::text)))) THEN 'adopted'::text
            WHEN (( SELECT h.status
               FROM public.rf_runs h
              WHERE (h.run_id = r.run_id)) = 'held'::text) THEN 'held'::text
            ELSE 'draft'::text
        END AS status,
    x.estimated,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_site_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'adopted'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id) AND l.is_depth);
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
    x.growth_factor,
    x.method,
    x.predictive_quantile,
    x.regulated,
    x.estimated,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_site_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'adopted'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id));
CREATE TABLE public.rf_adoptions (
    adoption_id bigint NOT NULL,
    run_id bigint NOT NULL,
    adopted_at timestamp with time zone NOT NULL,
    adopted_by text,
    reason text
);
CREATE VIEW public.adoptions AS
 SELECT s.name AS study,
    r.run_id,
    x.adoption_id,
    x.adopted_at,
    x.adopted_by,
    x.reason,
    ( SELECT a.adopted_at
           FROM (public.rf_adoptions a
             JOIN public.rf_runs b ON ((b.run_id = a.run_id)))
          WHERE ((b.study_id = s.study_id) AND (a.adoption_id > x.adoption_id))
          ORDER BY a.adoption_id
         LIMIT 1) AS replaced_at
   FROM ((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_adoptions x)
  WHERE ((r.study_id = s.study_id) AND (x.run_id = r.run_id));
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
    x.upper_bound,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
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
    duration_minutes bigint,
    years text,
    effect double precision,
    checksum text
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
    x.message,
    x.years,
    x.effect,
    x.checksum
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_findings x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_findings'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.findings_history AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.severity,
    x.code,
    x.station,
    x.region,
    x.message,
    x.years,
    x.effect,
    x.checksum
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
    x.rmse,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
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
    (x.quantile * COALESCE(l.depth_factor, (1)::double precision)) AS depth,
    (((x.quantile * COALESCE(l.depth_factor, (1)::double precision)) * (60)::double precision) / (NULLIF(l.duration_minutes, 0))::double precision) AS intensity_per_hour,
    COALESCE(l.depth_unit, l.unit) AS unit,
    (x.lower_bound * COALESCE(l.depth_factor, (1)::double precision)) AS lower_bound,
    (x.upper_bound * COALESCE(l.depth_factor, (1)::double precision)) AS upper_bound,
        CASE
            WHEN (r.run_id IN ( SELECT a.run_id
               FROM public.rf_pointers a
              WHERE ((a.study_id = s.study_id) AND (a.kind = 'adopted'::text)))) THEN 'adopted'::text
            WHEN (( SELECT h.status
               FROM public.rf_runs h
              WHERE (h.run_id = r.run_id)) = 'held'::text) THEN 'held'::text
            ELSE 'draft'::text
        END AS status,
    x.estimated,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_regions l)
     CROSS JOIN public.rf_site_quantiles x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (x.result_id = l.curves_id) AND l.is_depth);
CREATE TABLE public.rf_idf_formulas (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    return_period double precision NOT NULL,
    a double precision NOT NULL,
    theta_minutes double precision NOT NULL,
    eta double precision NOT NULL,
    largest_error double precision NOT NULL,
    shortest_minutes bigint NOT NULL,
    longest_minutes bigint NOT NULL,
    unit text
);
CREATE VIEW public.idf_coefficients AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.station,
    x.return_period,
    x.a,
    x.theta_minutes,
    x.eta,
    x.largest_error,
    x.shortest_minutes,
    x.longest_minutes,
    x.unit,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_idf_formulas x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_idf_formulas'::text) AND (x.result_id = l.result_id));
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
    detail text,
    date text,
    n_rows integer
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
    x.flags,
    x.date,
    COALESCE(x.n_rows, 1) AS n_rows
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
    flags text,
    date text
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
    x.line,
    x.date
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
    x.line,
    x.date
   FROM (((((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_run_series u)
     CROSS JOIN public.rf_series e)
     CROSS JOIN public.rf_series_values x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_run_series'::text) AND (u.result_id = l.result_id) AND (e.series_id = u.series_id) AND (x.series_id = u.series_id) AND (EXISTS ( SELECT 1
           FROM public.rf_omitted_values o
          WHERE ((o.result_id = l.result_id) AND (o.series_id = u.series_id) AND (o.year = x.year)))));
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
    growth_factor double precision NOT NULL,
    predictive_quantile double precision,
    gauge text
);
CREATE VIEW public.place_quantiles AS
 SELECT s.name AS study,
    x.run_id,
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
    x.growth_factor,
    x.predictive_quantile,
    x.gauge,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
   FROM ((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN ( SELECT q.result_id,
            q.ordinal,
            q.variable,
            q.duration_minutes,
            q.point,
            q.lon,
            q.lat,
            q.region,
            q.distribution,
            q.return_period,
            q.quantile,
            q.lower_bound,
            q.upper_bound,
            q.unit,
            q.index_value,
            q.index_lower_bound,
            q.index_upper_bound,
            q.growth_factor,
            q.predictive_quantile,
            q.gauge,
            e.run_id,
            e.based_on_run_id,
            max(e.run_id) OVER (PARTITION BY e.based_on_run_id, q.point) AS newest
           FROM ((public.rf_runs e
             CROSS JOIN public.rf_run_results l)
             CROSS JOIN public.rf_ungauged_quantiles q)
          WHERE ((e.kind = 'estimate'::text) AND (l.run_id = e.run_id) AND (l.part = 'rf_ungauged_quantiles'::text) AND (q.result_id = l.result_id))) x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (x.based_on_run_id = r.run_id) AND (x.run_id = x.newest));
CREATE TABLE public.rf_place_scores (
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
CREATE VIEW public.place_validation AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.method,
    x.return_period,
    x.loss,
    x.skill,
    x.exceedance_rate,
    x.n_values,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_place_scores x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'validation'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_place_scores'::text) AND (x.result_id = l.result_id));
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
CREATE SEQUENCE public.rf_adoptions_adoption_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rf_adoptions_adoption_id_seq OWNED BY public.rf_adoptions.adoption_id;
CREATE TABLE public.rf_fit_numbers (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    estimator text NOT NULL,
    version bigint NOT NULL,
    numbers text NOT NULL
);
CREATE TABLE public.rf_flood_intervals (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    year bigint NOT NULL,
    lower double precision NOT NULL,
    upper double precision,
    kind text,
    source text,
    line bigint,
    variable text,
    duration_minutes bigint,
    unit text
);
CREATE TABLE public.rf_flood_thresholds (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    from_year bigint NOT NULL,
    to_year bigint NOT NULL,
    lower double precision,
    upper double precision,
    source text,
    line bigint,
    variable text,
    duration_minutes bigint,
    unit text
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
    line bigint NOT NULL,
    reading_factor double precision
);
CREATE TABLE public.rf_notes (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    severity text NOT NULL,
    code text NOT NULL,
    message text NOT NULL,
    station text
);
CREATE TABLE public.rf_reading_factors (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    series_id bigint NOT NULL,
    year bigint NOT NULL,
    factor double precision NOT NULL
);
CREATE TABLE public.rf_region_polygons (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    region text NOT NULL,
    crs text NOT NULL,
    wkb text NOT NULL
);
CREATE TABLE public.rf_repeatable (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    summary text NOT NULL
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
CREATE TABLE public.rf_reviews (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    decision_digest text NOT NULL,
    checksums text NOT NULL
);
CREATE TABLE public.rf_run_choices (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    choice text NOT NULL,
    own_method text,
    digest text
);
CREATE TABLE public.rf_run_fits (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    unit text,
    name text NOT NULL,
    digest text NOT NULL
);
CREATE TABLE public.rf_run_gauges (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    region text NOT NULL,
    placement text
);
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
CREATE TABLE public.rf_site_bulletin17c (
    result_id bigint NOT NULL,
    ordinal integer NOT NULL,
    station text NOT NULL,
    variable text NOT NULL,
    duration_minutes bigint NOT NULL,
    n bigint NOT NULL,
    mean double precision NOT NULL,
    sd double precision NOT NULL,
    skew double precision NOT NULL,
    station_skew double precision NOT NULL,
    low_outlier_threshold double precision NOT NULL,
    n_low_outliers bigint NOT NULL
);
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
CREATE VIEW public.run_intervals AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.year,
    x.lower,
    x.upper,
    x.unit,
    x.kind,
    x.source,
    x.line
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_flood_intervals x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_flood_intervals'::text) AND (x.result_id = l.result_id));
CREATE VIEW public.run_observations AS
 SELECT r.run_id,
    s.name AS study,
    u.station,
    e.variable,
    e.duration_minutes,
    x.year,
    ((x.value * u.scale) * COALESCE(w.factor, (1.0)::double precision)) AS value,
    u.unit,
    x.flags,
    u.source,
    x.line,
    x.date,
    COALESCE(w.factor, (1.0)::double precision) AS reading_factor
   FROM ((((((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_run_series u)
     CROSS JOIN public.rf_series e)
     CROSS JOIN public.rf_series_values x)
     LEFT JOIN public.rf_reading_factors w ON (((w.result_id = l.result_id) AND (w.series_id = u.series_id) AND (w.year = x.year))))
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
    x.line,
    NULL::text AS date,
    COALESCE(x.reading_factor, (1.0)::double precision) AS reading_factor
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
CREATE VIEW public.run_thresholds AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.from_year,
    x.to_year,
    x.lower,
    x.upper,
    x.unit,
    x.source,
    x.line
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_runs r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_flood_thresholds x)
  WHERE ((r.study_id = s.study_id) AND (l.run_id = r.run_id) AND (l.part = 'rf_flood_thresholds'::text) AND (x.result_id = l.result_id));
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
    r.adopted_at,
    r.recurrence
   FROM (public.rf_studies s
     CROSS JOIN public.rf_runs r)
  WHERE ((r.study_id = s.study_id) AND (1 = 1));
CREATE VIEW public.site_bulletin17c AS
 SELECT s.name AS study,
    r.run_id,
    x.variable,
    x.duration_minutes,
    x.station,
    x.n,
    x.mean,
    x.sd,
    x.skew,
    x.station_skew,
    x.low_outlier_threshold,
    x.n_low_outliers
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_site_bulletin17c x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'analysis'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_site_bulletin17c'::text) AND (x.result_id = l.result_id));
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
    x.upper_bound,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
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
    x.growth_factor,
    x.method,
    x.predictive_quantile,
    x.regulated,
    x.estimated,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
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
    x.growth_factor,
    x.method,
    x.predictive_quantile,
    x.regulated,
    x.estimated,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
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
    x.growth_factor,
    x.predictive_quantile,
    x.gauge,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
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
    x.n_values,
    ( SELECT rf_runs.recurrence
           FROM public.rf_runs
          WHERE (rf_runs.run_id = r.run_id)) AS recurrence
   FROM (((public.rf_studies s
     CROSS JOIN public.rf_pointers r)
     CROSS JOIN public.rf_run_results l)
     CROSS JOIN public.rf_validation_scores x)
  WHERE ((r.study_id = s.study_id) AND (r.kind = 'validation'::text) AND (l.run_id = r.run_id) AND (l.part = 'rf_validation_scores'::text) AND (x.result_id = l.result_id));
ALTER TABLE ONLY public.rf_adoptions ALTER COLUMN adoption_id SET DEFAULT nextval('public.rf_adoptions_adoption_id_seq'::regclass);
ALTER TABLE ONLY public.rf_results ALTER COLUMN result_id SET DEFAULT nextval('public.rf_results_result_id_seq'::regclass);
ALTER TABLE ONLY public.rf_runs ALTER COLUMN run_id SET DEFAULT nextval('public.rf_runs_run_id_seq'::regclass);
ALTER TABLE ONLY public.rf_series ALTER COLUMN series_id SET DEFAULT nextval('public.rf_series_series_id_seq'::regclass);
ALTER TABLE ONLY public.rf_source_versions ALTER COLUMN version_id SET DEFAULT nextval('public.rf_source_versions_version_id_seq'::regclass);
ALTER TABLE ONLY public.rf_studies ALTER COLUMN study_id SET DEFAULT nextval('public.rf_studies_study_id_seq'::regclass);
INSERT INTO public.alembic_version VALUES ('0002');
INSERT INTO public.rf_adoptions VALUES (1, 1, '2026-12-31 12:28:33.702371+00', NULL, NULL);
INSERT INTO public.rf_adoptions VALUES (2, 2, '2026-12-31 12:28:34.1481+00', NULL, NULL);
INSERT INTO public.rf_adoptions VALUES (3, 3, '2026-12-31 12:28:34.4617+00', NULL, NULL);
INSERT INTO public.rf_curve_fits VALUES (14, 0, 'gpa', true, '{"xi": 0.579403438290593, "alpha": 0.6021586249511482, "k": 0.43167747854102473}');
INSERT INTO public.rf_curve_fits VALUES (14, 1, 'glo', false, '{"xi": 0.9535145817835163, "alpha": 0.16526712032251, "k": -0.165610703515354}');
INSERT INTO public.rf_curve_fits VALUES (14, 2, 'gev', false, '{"xi": 0.8567312282966305, "alpha": 0.25108206846177195, "k": 0.006724649383524436}');
INSERT INTO public.rf_curve_fits VALUES (14, 3, 'gno', false, '{"xi": 0.9487063874300863, "alpha": 0.29205112156234353, "k": -0.34114376430077137}');
INSERT INTO public.rf_curve_fits VALUES (14, 4, 'pe3', false, '{"mu": 1.0, "sigma": 0.31639152925565706, "gamma": 1.0056706017540236}');
INSERT INTO public.rf_curve_fits VALUES (17, 0, 'gpa', true, '{"xi": 0.5833327355214767, "alpha": 0.6085432596849911, "k": 0.4605017277913799}');
INSERT INTO public.rf_curve_fits VALUES (17, 1, 'glo', false, '{"xi": 0.957090377871571, "alpha": 0.1626527135107573, "k": -0.15590174912380347}');
INSERT INTO public.rf_curve_fits VALUES (17, 2, 'gev', false, '{"xi": 0.8614528687410727, "alpha": 0.2492118645354255, "k": 0.021941373243349955}');
INSERT INTO public.rf_curve_fits VALUES (17, 3, 'gno', false, '{"xi": 0.9526555233148847, "alpha": 0.28753646713578895, "k": -0.3209057108740365}');
INSERT INTO public.rf_curve_fits VALUES (17, 4, 'pe3', false, '{"mu": 1.0, "sigma": 0.3086774106595941, "gamma": 0.9477082886384823}');
INSERT INTO public.rf_curve_fits VALUES (19, 0, 'gpa', true, '{"xi": 0.5740267686040166, "alpha": 0.6405268558564293, "k": 0.5036786554810471}');
INSERT INTO public.rf_curve_fits VALUES (19, 1, 'glo', false, '{"xi": 0.9607455163836316, "alpha": 0.1645782588961031, "k": -0.1416572104129821}');
INSERT INTO public.rf_curve_fits VALUES (19, 2, 'gev', false, '{"xi": 0.8634109447639486, "alpha": 0.2553372386305041, "k": 0.04447919010229715}');
INSERT INTO public.rf_curve_fits VALUES (19, 3, 'gno', false, '{"xi": 0.9566928734587452, "alpha": 0.29108222111959287, "k": -0.29129198286495905}');
INSERT INTO public.rf_curve_fits VALUES (19, 4, 'pe3', false, '{"mu": 1.0, "sigma": 0.3086444123102025, "gamma": 0.862418032255462}');
INSERT INTO public.rf_curve_fits VALUES (36, 0, 'gev', true, '{"xi": 0.7739425992096609, "alpha": 0.3332531943982164, "k": -0.09335195510571627}');
INSERT INTO public.rf_curve_fits VALUES (36, 1, 'glo', false, '{"xi": 0.9059593096610796, "alpha": 0.23198633771006066, "k": -0.23134084400260235}');
INSERT INTO public.rf_curve_fits VALUES (36, 2, 'gno', false, '{"xi": 0.8961755629657624, "alpha": 0.40859165987776097, "k": -0.4795485030614413}');
INSERT INTO public.rf_curve_fits VALUES (36, 3, 'pe3', false, '{"mu": 1.0, "sigma": 0.47768295995026333, "gamma": 1.395175662487706}');
INSERT INTO public.rf_curve_fits VALUES (36, 4, 'gpa', false, '{"xi": 0.42946379580714134, "alpha": 0.7123094784305146, "k": 0.24849128450704286}');
INSERT INTO public.rf_curve_fits VALUES (46, 0, 'gev', true, '{"xi": 0.7739425992096609, "alpha": 0.3332531943982164, "k": -0.09335195510571627}');
INSERT INTO public.rf_curve_fits VALUES (46, 1, 'glo', false, '{"xi": 0.9059593096610796, "alpha": 0.23198633771006066, "k": -0.23134084400260235}');
INSERT INTO public.rf_curve_fits VALUES (46, 2, 'gno', false, '{"xi": 0.8961755629657624, "alpha": 0.40859165987776097, "k": -0.4795485030614413}');
INSERT INTO public.rf_curve_fits VALUES (46, 3, 'pe3', false, '{"mu": 1.0, "sigma": 0.47768295995026333, "gamma": 1.395175662487706}');
INSERT INTO public.rf_curve_fits VALUES (46, 4, 'gpa', false, '{"xi": 0.42946379580714134, "alpha": 0.7123094784305146, "k": 0.24849128450704286}');
INSERT INTO public.rf_family_scores VALUES (3, 0, 'glo', 0.18692112948321798, 3.84873703045042, 0.02905078104265924, false);
INSERT INTO public.rf_family_scores VALUES (3, 1, 'gev', 0.14502358287049896, 2.2697116452055757, 0.027749463398835186, false);
INSERT INTO public.rf_family_scores VALUES (3, 2, 'gno', 0.1417277517866142, 2.145499098942707, 0.028146775610163908, false);
INSERT INTO public.rf_family_scores VALUES (3, 3, 'pe3', 0.13029349862167136, 1.7145675177775244, 0.03001625309753334, false);
INSERT INTO public.rf_family_scores VALUES (3, 4, 'gpa', 0.05380795436419227, -1.1680026026925852, 0.053790817686765136, true);
INSERT INTO public.rf_family_scores VALUES (4, 0, 'glo', 0.1833889710516568, 4.493905639353421, 0.03240305936012743, false);
INSERT INTO public.rf_family_scores VALUES (4, 1, 'gev', 0.1399129064429631, 2.806189994671263, 0.026642630289052432, false);
INSERT INTO public.rf_family_scores VALUES (4, 2, 'gno', 0.13838803981060577, 2.7469955552792342, 0.0267121133506181, false);
INSERT INTO public.rf_family_scores VALUES (4, 3, 'pe3', 0.12887411449891892, 2.377670485602604, 0.02757896074918049, false);
INSERT INTO public.rf_family_scores VALUES (4, 4, 'gpa', 0.04706479386312236, -0.7981199535863956, 0.053551377155551534, true);
INSERT INTO public.rf_family_scores VALUES (5, 0, 'glo', 0.18952242093237562, 4.083773342050739, 0.030380738447678853, false);
INSERT INTO public.rf_family_scores VALUES (5, 1, 'gev', 0.14869485563216656, 2.5508372258169323, 0.027645841991759918, false);
INSERT INTO public.rf_family_scores VALUES (5, 2, 'gno', 0.14418849716070165, 2.3816388030648077, 0.027994851273512165, false);
INSERT INTO public.rf_family_scores VALUES (5, 3, 'pe3', 0.13136031630668182, 1.8999842740203015, 0.02965123767997878, false);
INSERT INTO public.rf_family_scores VALUES (5, 4, 'gpa', 0.05860782906144702, -0.831624001516245, 0.05046186125480102, true);
INSERT INTO public.rf_family_scores VALUES (25, 0, 'glo', 0.2112654884198637, 0.7682792163764343, 0.028677770971977292, true);
INSERT INTO public.rf_family_scores VALUES (25, 1, 'gev', 0.17752584653224976, -0.22912444700153545, 0.029278800944636033, true);
INSERT INTO public.rf_family_scores VALUES (25, 2, 'gno', 0.16479649139304234, -0.6054267649270132, 0.03379708264443574, true);
INSERT INTO public.rf_family_scores VALUES (25, 3, 'pe3', 0.14099531870788193, -1.3090316492925924, 0.045549037957929174, true);
INSERT INTO public.rf_family_scores VALUES (25, 4, 'gpa', 0.09537397569760346, -2.657679474253032, 0.07292197651522989, false);
INSERT INTO public.rf_findings VALUES (13, 0, 'info', 'spatial_model', 'One gpa model was fitted to 22 gauges, on lon, lat and height. About its trend the index varies by 2% over 110.9 km and 2.1e+02 in height, by 2% over 37.94 km, by 2% from gauge to gauge. About its trend the L-CV varies by 3% over 110.1 km and 2.1e+02 in height, by 3% over 38.13 km, by 3% from gauge to gauge. About its trend the L-skewness varies by 0.025 over 111.4 km and 2.1e+02 in height, by 0.025 over 34.92 km, by 0.026 from gauge to gauge. Maxima of one year correlate at 0.04 over 10 km, and 0.04 over 100 km.', NULL, 'all', 'precipitation', 60, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (13, 1, 'info', 'spatial_model', 'One gpa model was fitted to 22 gauges, on lon, lat and height. About its trend the index varies by 2% over 112.3 km and 2.1e+02 in height, by 2% over 36.72 km, by 2% from gauge to gauge. About its trend the L-CV varies by 3% over 111.9 km and 2.1e+02 in height, by 3% over 37.3 km, by 3% from gauge to gauge. About its trend the L-skewness varies by 0.026 over 109 km and 2.1e+02 in height, by 0.027 over 34.67 km, by 0.027 from gauge to gauge. Maxima of one year correlate at 0.04 over 10 km, and 0.04 over 100 km.', NULL, 'all', 'precipitation', 360, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (13, 2, 'info', 'spatial_model', 'One gpa model was fitted to 22 gauges, on lon, lat and height. About its trend the index varies by 2% over 112.4 km and 2.1e+02 in height, by 2% over 37.88 km, by 2% from gauge to gauge. About its trend the L-CV varies by 3% over 110.7 km and 2.1e+02 in height, by 3% over 38.05 km, by 3% from gauge to gauge. About its trend the L-skewness varies by 0.025 over 112.8 km and 2.1e+02 in height, by 0.025 over 36.76 km, by 0.025 from gauge to gauge. Maxima of one year correlate at 0.06 over 10 km, and 0.06 over 100 km.', NULL, 'all', 'precipitation', 1440, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (13, 3, 'warning', 'upper_limit', 'The fitted gpa cannot exceed 162.6, yet 177.4 was observed. Its rare quantiles may be too low.', 'G08', 'all', 'precipitation', 1440, NULL, NULL, '2002-7ef367ba');
INSERT INTO public.rf_findings VALUES (13, 4, 'warning', 'upper_limit', 'The fitted gpa cannot exceed 53.7, yet 57.3 was observed. Its rare quantiles may be too low.', 'G08', 'all', 'precipitation', 60, NULL, NULL, '2002-7ef367ba');
INSERT INTO public.rf_findings VALUES (39, 0, 'info', 'decision_applied', 'Published a weighted estimate. At T = 100 its own 614.3, by bulletin17c, has a weight of 95.5%, and the 1,165 of index-flood without its record has the rest: A made-up practice', 'G01', NULL, 'value', 0, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (39, 1, 'info', 'stations_without_data', 'No source has data for 14 listed stations: G08, G09, G10, G11, G12 and 9 more.', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (39, 2, 'warning', 'assumed_thresholds', 'Bulletin 17C assumes that a flood would have been measured only above 500 in 1950 to 1990. Such a year with no peak counts as below its threshold. Give what is known in bulletin17c.thresholds.', 'G00', NULL, 'value', 0, NULL, NULL, '2015-9b83ddb3');
INSERT INTO public.rf_findings VALUES (39, 3, 'warning', 'no_unit', 'peaks.csv: no unit is stated, so the quantiles have none. Set `unit` in [[sources]], or give the table a column `unit`.', NULL, NULL, 'value', NULL, NULL, NULL, '81b927b2');
INSERT INTO public.rf_findings VALUES (47, 0, 'info', 'stations_without_data', 'No source has data for 14 listed stations: G08, G09, G10, G11, G12 and 9 more.', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_findings VALUES (47, 1, 'warning', 'heterogeneous_region', 'H1 = 5.24: the region is heterogeneous, so one growth curve may not suit every station. The stations that add most are G00 and G01, with 50% of the spread. Without them H1 would be about 1.7.', NULL, 'all', 'value', 0, NULL, 0.131, '2015-fffbb5a5');
INSERT INTO public.rf_findings VALUES (47, 2, 'warning', 'no_unit', 'peaks.csv: no unit is stated, so the quantiles have none. Set `unit` in [[sources]], or give the table a column `unit`.', NULL, NULL, 'value', NULL, NULL, NULL, '81b927b2');
INSERT INTO public.rf_fit_numbers VALUES (6, 0, 'spatial', 7, '{"stations": ["G00", "G01", "G02", "G03", "G04", "G05", "G06", "G07", "G08", "G09", "G10", "G11", "G12", "G13", "G14", "G15", "G16", "G17", "G18", "G19", "G20", "G21"], "family": "gpa", "written": ["lon", "lat", "height"], "own": [[[3.253345101053272, -1.777951963026122, 0.13018902751836897], [3.3752844410772735, -1.7828741575676363, 0.165683397847351], [3.396132949079112, -1.8003174760637866, 0.19083590583342763], [3.132380630309803, -1.7047720812260576, 0.1359789108057317], [3.4318986993831095, -1.8986935050103577, 0.18676914218331644], [3.2618378603675073, -1.791630550540108, 0.179723210722183], [3.2658818337574886, -1.7572981077029741, 0.08814410150151271], [3.179972497694166, -1.8292166765261246, 0.18113096359358666], [3.358315598898442, -1.7268789040240649, 0.1379391963278135], [3.220026820026498, -1.7506792681014804, 0.11715257048236413], [3.4230549488059756, -1.814255292065791, 0.21521617937454096], [3.21549097240109, -1.75594684351446, 0.19132832755760515], [3.29754959069582, -1.7705277492956237, 0.11133287606336084], [3.2493712551966176, -1.7393672623051601, 0.1585705907180827], [3.314882817007401, -1.7101586408976293, 0.12400479993404755], [3.1568594756876607, -1.6633336076771663, 0.12366420806838874], [3.192447027057964, -1.7923320843932196, 0.15148200326145836], [3.3515366874116137, -1.7428983839532974, 0.1119944825166031], [3.3584265159159292, -1.7722148310807242, 0.21253838393881538], [3.3366958643520137, -1.8357794713201718, 0.17720901507031778], [3.460810665214755, -1.9331115662981735, 0.2508606397093624], [3.1673630600335687, -1.6652790331674376, 0.13812101009869368]], [[[0.0015428583792393067, 0.0001949190627783537, -0.0007555416668765247], [0.0001949190627783537, 0.005621514369453949, 0.0007696202956140041], [-0.0007555416668765247, 0.0007696202956140041, 0.004258948375353568]], [[0.0013982782683414244, 0.00021757814101874828, -0.0006308525917120278], [0.00021757814101874828, 0.005127629899691547, 0.0006249077268876135], [-0.0006308525917120278, 0.0006249077268876135, 0.00392324780018387]], [[0.0026523417898756145, 0.000736815039999783, -0.001516041811555624], [0.000736815039999783, 0.010728899856172633, 0.001975798048079014], [-0.001516041811555624, 0.001975798048079014, 0.007229076824114441]], [[0.0018955438377885351, 0.0004330280644353479, -0.0009649199200794101], [0.0004330280644353479, 0.00719421202494672, 0.0011286669177934527], [-0.0009649199200794101, 0.0011286669177934527, 0.005150359651952827]], [[0.0021631184722645043, 0.0005162177258171141, -0.0011673496337607503], [0.0005162177258171141, 0.008535678642853428, 0.00144269282463938], [-0.0011673496337607503, 0.00144269282463938, 0.005947463628377303]], [[0.0014810774855087997, 0.000306628062389791, -0.0006441962905228138], [0.000306628062389791, 0.005326874874461858, 0.0007017320021986961], [-0.0006441962905228138, 0.0007017320021986961, 0.00400911798317885]], [[0.002350618791437483, 0.0004141190438531339, -0.001385224866680801], [0.0004141190438531339, 0.009206920208613918, 0.0016143836546689272], [-0.001385224866680801, 0.0016143836546689272, 0.006462972469610704]], [[0.0024923281849655223, 0.000654140894766897, -0.0014012138126417994], [0.000654140894766897, 0.009693729592050261, 0.0017766694072633982], [-0.0014012138126417994, 0.0017766694072633982, 0.006660925892858537]], [[0.0017284631105601773, 0.0003168535477016121, -0.0009191981516778469], [0.0003168535477016121, 0.006578560571596167, 0.001015959307551384], [-0.0009191981516778469, 0.001015959307551384, 0.004827772316821482]], [[0.002736934988192562, 0.0005371326697058976, -0.001687171054072678], [0.0005371326697058976, 0.011086601570940612, 0.0020249865483492613], [-0.001687171054072678, 0.0020249865483492613, 0.00757486163188948]], [[0.001767270650596727, 0.00034644323750399053, -0.0009256946505047381], [0.00034644323750399053, 0.006819898007878757, 0.0010426598601043224], [-0.0009256946505047381, 0.0010426598601043224, 0.004943292089844245]], [[0.0020281176197780005, 0.000559989595785737, -0.000998821808025241], [0.000559989595785737, 0.007804907229434896, 0.0012583505595102906], [-0.000998821808025241, 0.0012583505595102906, 0.0054402875579840915]], [[0.0016127764653710527, 0.00023886162671260536, -0.0008267487282864749], [0.00023886162671260536, 0.005966797789982565, 0.0008704164647497237], [-0.0008267487282864749, 0.0008704164647497237, 0.004479459897136905]], [[0.0012797472726741679, 0.00021863559959456325, -0.0004917174810543656], [0.00021863559959456325, 0.004452567436485217, 0.00047785075730644166], [-0.0004917174810543656, 0.00047785075730644166, 0.003481214764212932]], [[0.001791849834454853, 0.00032550026662647724, -0.0009831648785620928], [0.00032550026662647724, 0.00686034138601456, 0.0010922823566943407], [-0.0009831648785620928, 0.0010922823566943407, 0.00501118823598508]], [[0.002341597451332828, 0.0006840419373475015, -0.0013135946355760098], [0.0006840419373475015, 0.009325142880951919, 0.0016836612485349178], [-0.0013135946355760098, 0.0016836612485349178, 0.006399265610944992]], [[0.002026010155063684, 0.0005546484608203173, -0.0010439144680276513], [0.0005546484608203173, 0.007728337985224924, 0.0013198128435760736], [-0.0010439144680276513, 0.0013198128435760736, 0.00543161999661726]], [[0.0020116309865991127, 0.0004237887333147228, -0.0011090635089203715], [0.0004237887333147228, 0.007806637873116297, 0.0013035527663305402], [-0.0011090635089203715, 0.0013035527663305402, 0.0055654053431872744]], [[0.0018935794400798955, 0.00040173064917325974, -0.0009994584834203124], [0.00040173064917325974, 0.007273258473695725, 0.0011694284621626139], [-0.0009994584834203124, 0.0011694284621626139, 0.005205675842683036]], [[0.0014265363398142223, 0.00030150709790177643, -0.0006014108075760305], [0.00030150709790177643, 0.005204081640849114, 0.0006607829709537327], [-0.0006014108075760305, 0.0006607829709537327, 0.00391231162721463]], [[0.002911325625180126, 0.000740905525162816, -0.001793190953321755], [0.000740905525162816, 0.012030399994803952, 0.0022650775499641895], [-0.001793190953321755, 0.0022650775499641895, 0.008085950295759347]], [[0.0024802217441593118, 0.0007827729568816721, -0.0013785212067887187], [0.0007827729568816721, 0.009972748991363415, 0.001833930378779769], [-0.0013785212067887187, 0.001833930378779769, 0.006739785148486888]]]], "left_out": [[[3.270037259612689, -1.757977569145803, 0.11739084664456305], [3.376216055294077, -1.8032729417545907, 0.17530675284077213], [3.4458787408660374, -1.6926453768284073, 0.2865025393274654], [3.1636088228313994, -1.7117210855298204, 0.11125566985638288], [3.4172569445686887, -1.8452789253462738, 0.24100479885332973], [3.253263579761419, -1.7761876344314391, 0.18435945622536742], [3.2671142755323577, -1.6429990114106383, 0.08942794641255801], [3.1978316242244365, -1.7392651189758446, 0.13834699103847709], [3.3058293444630333, -1.7360592022241415, 0.1219751554038133], [3.228058630804001, -1.939237511104546, 0.0808160399156864], [3.430020674313822, -1.8982313461553024, 0.17408042370125212], [3.2095547199491152, -1.8074560884558566, 0.18321185529726464], [3.30651652098363, -1.7634993856265753, 0.13850492510632384], [3.2430635517958333, -1.7488534379066003, 0.15358493328643266], [3.3032296746958605, -1.7245632167631604, 0.09505114964006833], [3.1691525741128252, -1.6498434707127392, 0.14617169482215867], [3.1833846121911353, -1.7964959973318781, 0.22519106652569204], [3.377992636092891, -1.7415444519730516, 0.14502487522173965], [3.3833636999425734, -1.8112372825686283, 0.15225416207891163], [3.309076143395552, -1.8132082602964013, 0.20037080515307412], [3.4705190277508713, -1.9124175484083417, 0.16812500823488394], [3.136657535237369, -1.665794629868298, 0.1252982930271989]], [[[0.0018205540416375101, 0.00022918247850611806, -0.0007539804209955037], [0.00022918247850611806, 0.006819690059962783, 0.0007845775689929724], [-0.0007539804209955037, 0.0007845775689929724, 0.0049413200533704295]], [[0.0016473320347724575, 0.0002147904015146196, -0.000616154633462429], [0.0002147904015146196, 0.006086475557366982, 0.0006258267676457763], [-0.000616154633462429, 0.0006258267676457763, 0.004465850529826754]], [[0.0037241953587091345, 0.0006795627996325493, -0.0019432001281529665], [0.0006795627996325493, 0.015416866844818905, 0.002383793005719781], [-0.0019432001281529665, 0.002383793005719781, 0.010126664073895493]], [[0.002385390345202444, 0.000498055131174624, -0.0010179333621636033], [0.000498055131174624, 0.009261722966527617, 0.0012541112955659628], [-0.0010179333621636033, 0.0012541112955659628, 0.006317151370347737]], [[0.002795036339478479, 0.0005079554975964129, -0.001336500165052712], [0.0005079554975964129, 0.011376140462191518, 0.001624693046323955], [-0.001336500165052712, 0.001624693046323955, 0.007646950063829915]], [[0.0017171325321246452, 0.00031648363801650703, -0.0006372446077875793], [0.00031648363801650703, 0.006343496889233025, 0.0007079201750457287], [-0.0006372446077875793, 0.0007079201750457287, 0.00458404831738103]], [[0.003175054018437211, 0.0005340975476428866, -0.0015930392546579242], [0.0005340975476428866, 0.012945777910069537, 0.0019216251093894243], [-0.0015930392546579242, 0.0019216251093894243, 0.008644015929874085]], [[0.0034033508021609556, 0.000905205903109163, -0.0016149355797097087], [0.000905205903109163, 0.013929759774430754, 0.0022068985272198915], [-0.0016149355797097087, 0.0022068985272198915, 0.009045474842315009]], [[0.002135283175743502, 0.00037290574982762337, -0.0009641239303164184], [0.00037290574982762337, 0.008269120274180048, 0.0011112599167972803], [-0.0009641239303164184, 0.0011112599167972803, 0.005798578250972278]], [[0.004189308625889402, 0.0008340402273461223, -0.0020481485407799482], [0.0008340402273461223, 0.016974024942398372, 0.002647117478772998], [-0.0020481485407799482, 0.002647117478772998, 0.010990899871382416]], [[0.002210175180260613, 0.00042621989268809557, -0.000961069657932967], [0.00042621989268809557, 0.008655026083249827, 0.0011450794991105795], [-0.000961069657932967, 0.0011450794991105795, 0.005981168469974263]], [[0.00257748881515314, 0.0005678789457306266, -0.0011004401603713632], [0.0005678789457306266, 0.010041735532648841, 0.001381607260555029], [-0.0011004401603713632, 0.001381607260555029, 0.006765876630985733]], [[0.0019282095872406894, 0.00024157094594556838, -0.0008568618213757873], [0.00024157094594556838, 0.007324638639875945, 0.000916699122171849], [-0.0008568618213757873, 0.000916699122171849, 0.005267502888397534]], [[0.0014326072363499975, 0.0001896708708954975, -0.0004768561921082437], [0.0001896708708954975, 0.005091828737453001, 0.0004441681376192719], [-0.0004768561921082437, 0.0004441681376192719, 0.0038581221142287123]], [[0.0022429170566119995, 0.00039490475319325924, -0.0010467024985700846], [0.00039490475319325924, 0.00872212031838017, 0.0012141776969656348], [-0.0010467024985700846, 0.0012141776969656348, 0.006087339977099112]], [[0.0031881471803331804, 0.000861578097101301, -0.0015246444381773472], [0.000861578097101301, 0.013030498748831373, 0.0020682888571172953], [-0.0015246444381773472, 0.0020682888571172953, 0.008518248327476973]], [[0.0025265056515655876, 0.0005366706755012274, -0.001190778100863099], [0.0005366706755012274, 0.009851822629994463, 0.0014567237813025713], [-0.001190778100863099, 0.0014567237813025713, 0.0067372340207295526]], [[0.0025611514939482194, 0.00040493931737728417, -0.0012550248065963387], [0.00040493931737728417, 0.010158252705594038, 0.00146092486102134], [-0.0012550248065963387, 0.00146092486102134, 0.006986202179182783]], [[0.002376538406897606, 0.0005280018667690456, -0.0010479954071342945], [0.0005280018667690456, 0.009415421284682014, 0.0013084658421576023], [-0.0010479954071342945, 0.0013084658421576023, 0.006405430603533366]], [[0.0016387212604542958, 0.00022906699450686574, -0.0006274473271332681], [0.00022906699450686574, 0.006003466701643436, 0.0006421166472136974], [-0.0006274473271332681, 0.0006421166472136974, 0.004426417257795351]], [[0.0045882948511118855, 0.0012204486411064863, -0.0022353993263095617], [0.0012204486411064863, 0.019278805965144544, 0.003117332002148032], [-0.0022353993263095617, 0.003117332002148032, 0.012220457322201561]], [[0.003399063929526437, 0.0008252147235907614, -0.0017048418521881104], [0.0008252147235907614, 0.013885548320198003, 0.0022017634473741055], [-0.0017048418521881104, 0.0022017634473741055, 0.009123167302895935]]]], "attributes": [[-98.22, 41.12, 442.86], [-97.52, 42.01, 706.96], [-95.99, 43.57, 802.78], [-97.09, 42.34, 181.86], [-99.53, 41.89, 779.81], [-97.83, 43.09, 415.14], [-97.6, 40.12, 483.75], [-99.2, 42.83, 217.07], [-96.33, 41.5, 658.74], [-99.43, 40.36, 333.58], [-98.04, 42.64, 796.91], [-97.42, 43.73, 320.3], [-97.85, 40.83, 549.45], [-97.07, 42.52, 419.72], [-96.31, 41.19, 590.33], [-95.22, 42.97, 257.31], [-98.58, 42.89, 244.23], [-96.76, 40.87, 697.49], [-96.52, 43.32, 701.78], [-98.54, 42.63, 553.58], [-99.99, 42.73, 836.86], [-95.13, 43.28, 264.62]], "lon": 0, "lat": 1, "years": [[255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240]], "readings": [[3.174998519112812, -1.871066344568061, 0.19262867905156508], [3.3708538375607504, -1.674582330102705, 0.11245704764842065], [3.2844269358413105, -2.0457580771338333, -0.017890841827114378], [3.0263001527322326, -1.680715120335915, 0.22568608761545558], [3.4763288220255295, -2.058490746975803, 0.026014249753797153], [3.306645456644557, -1.871959011798766, 0.15476609702019817], [3.262724232316563, -2.037649135603924, 0.08488299821071557], [3.135965792659275, -2.0343389279431703, 0.28422594145643915], [3.5521447912058104, -1.6913538795500032, 0.20211277252536836], [3.206065752829677, -1.396756647386848, 0.18792021875893944], [3.39872626720659, -1.5037696058418977, 0.37447161141657775], [3.234811384636251, -1.5772337971965442, 0.21909047336653698], [3.258462612518437, -1.8012228447582663, -0.011317168388140973], [3.2916398671632034, -1.673938343844951, 0.19262707314090832], [3.3553627250399662, -1.6573638081674753, 0.2339007676898661], [3.126252741217871, -1.697145129511299, 0.06539014366083369], [3.224448801698675, -1.7772655036230294, -0.10408365917224686], [3.2662326998892026, -1.7473722488529635, 0.0038519820097111398], [3.272814757290612, -1.6402840379076047, 0.4276860610858252], [3.4901913306562133, -1.9813471198129164, 0.04121668679680629], [3.445208088057942, -1.9673606107713493, 0.3943350426009055], [3.242091169572006, -1.6639707314004804, 0.16950698993042113]], "error_factors": [[[0.08581646337348209, 0.012703536400766732, -0.007681768789901422], [-0.008471064537813466, 0.1763629169019657, 0.02181549795760063], [-0.06581918679343689, 0.025123922669921275, 0.12152960886271864]], [[0.08130149372729663, 0.012923175855092728, -0.007216766350722796], [0.0028342278610387706, 0.17796319011928785, 0.021551293353836144], [-0.06367680080323633, 0.027615283709148356, 0.12210199164081757]], [[0.08786832955262758, 0.016967998261676002, -0.006260500698281378], [0.014264610668570115, 0.18479093445135744, 0.027261360605851066], [-0.05889633172325269, 0.033840199757058036, 0.12496135748228673]], [[0.08473717014163262, 0.013950571782272327, -0.007507640954587561], [0.002583013370522171, 0.17737018470703492, 0.022262418509737286], [-0.06285776765235276, 0.028279205557240377, 0.12236397240725796]], [[0.08756308608842688, 0.016113458876795297, -0.006720542991050198], [0.009665661998395062, 0.1822138173917538, 0.025805506024827927], [-0.060243537710631116, 0.03191946764045627, 0.12412415952459052]], [[0.08697344150573198, 0.015157496995931155, -0.007208568507540942], [0.005189056915120178, 0.17947630153432148, 0.02412773540571673], [-0.06161479367951136, 0.029954628094629888, 0.12321859213851828]], [[0.08660060754613153, 0.013451413396819592, -0.007704618969415966], [-0.004838694683801505, 0.17658534119439193, 0.02220707425636087], [-0.0645664657502836, 0.026431628756895004, 0.12190785644380467]], [[0.08784348607729257, 0.014391450419096103, -0.007784420816153489], [-0.0010551234766171457, 0.17661094109681688, 0.022705592595441478], [-0.06314970954733716, 0.02782647314328804, 0.12232115683747845]], [[0.08344071901029354, 0.012828605935678996, -0.007429354443196004], [-0.0025374890476933896, 0.17723829528336138, 0.02168025898668366], [-0.0646909150599381, 0.026454132359823978, 0.12183847445029923]], [[0.08269775706737488, 0.012195322767249338, -0.007403055828234864], [-0.00558648345997814, 0.17703581498659648, 0.02133870226029492], [-0.06576924033189208, 0.025325193983496377, 0.12151418246306539]], [[0.08266099402869911, 0.01246326346066548, -0.00737663394852434], [-0.003524099007738837, 0.177250657145392, 0.02145718920731888], [-0.06517909791322338, 0.025968460096699286, 0.12168881171716046]], [[0.08633610491883907, 0.016287837754640214, -0.0063586740154411535], [0.013383808575557803, 0.18400637947493503, 0.02640476816289043], [-0.05950392224877867, 0.03305651685015896, 0.12457054257152621]], [[0.08543202316315109, 0.013789393555556754, -0.007576131289193725], [-2.292266296945752e-05, 0.17710725758513243, 0.02225251768794382], [-0.06344786445869381, 0.027649319331722568, 0.12221064649996545]], [[0.08822904685731753, 0.016933945706212334, -0.006354331746658447], [0.013259282665383157, 0.1843234832834955, 0.027122384064497438], [-0.059091186012225703, 0.033540548891153786, 0.12484886019434714]], [[0.08322928204549541, 0.012617261484203725, -0.007422655829097298], [-0.0036192808016076126, 0.17716983397149938, 0.02157052713136023], [-0.06506058619525872, 0.02606946779720118, 0.12172914470753537]], [[0.08517788371224926, 0.014535660326321378, -0.00723368740350778], [0.00515320201637551, 0.17895736287340078, 0.02330871721888446], [-0.06204643795355705, 0.029417497058648292, 0.12290391146422769]], [[0.08893728760286371, 0.017589815406150462, -0.006109942066308965], [0.015773761511132935, 0.18576936514042583, 0.028081470912619297], [-0.0582248574242925, 0.034732422610733, 0.1253753463906328]], [[0.08614883129466047, 0.015398788575541767, -0.006876842131874002], [0.008312204919365967, 0.18110276093417849, 0.02478772940013923], [-0.060949605860339685, 0.030971860435266493, 0.12365051885456561]], [[0.08535966443356535, 0.012923988800726021, -0.007615862946635581], [-0.0059411993130377054, 0.176671609802485, 0.021876773355865547], [-0.06519713163447097, 0.025821130010801274, 0.1217107809721167]], [[0.08681292686237992, 0.018807094495053914, -0.005041003161005586], [0.02872128443973923, 0.19172886654037585, 0.03044380832553031], [-0.05509771124299835, 0.039207323520495524, 0.12705856612298963]], [[0.08341169075243667, 0.012759496202585348, -0.007430990006364016], [-0.002976071695108162, 0.17720411424544455, 0.021647716645084414], [-0.06482631514947837, 0.02631148581329361, 0.12179909214262495]], [[0.08697585057158316, 0.016759797140268748, -0.006203840084930703], [0.014937992958945852, 0.18497708765422138, 0.027098917753841413], [-0.05892019787043604, 0.033857664320480686, 0.12493435517393031]]], "points_km": [[-686.2043296757064, -4750.182023959525, 4189.813284286794], [-619.5272542607681, -4693.11701651011, 4263.857367521966], [-481.70201938026224, -4590.7959810974135, 4391.149783879481], [-581.2478569278172, -4673.186252197914, 4291.051407415814], [-785.228895696977, -4677.296898714286, 4253.933509428682], [-633.8469517404764, -4609.245494222504, 4352.325242414548], [-644.3374586737816, -4829.084636001121, 4105.412502744119], [-747.0170003118155, -4612.22225253392, 4331.167567120448], [-526.0911407543155, -4742.506200362858, 4221.552327182464], [-795.3967329725089, -4789.038918953261, 4125.7837158445], [-655.4973006542069, -4640.5960198362645, 4315.649762146468], [-594.5322350720477, -4565.167501176856, 4404.022945859718], [-658.4028818832094, -4775.461095178116, 4165.4673175489115], [-577.9544800294344, -4659.987585973334, 4305.824580447784], [-526.9383548435443, -4765.3224449586305, 4195.673839297841], [-424.12504012726345, -4642.395254545258, 4342.5712718287905], [-696.388143682189, -4615.548204819131, 4336.0580395481065], [-567.0979796065928, -4784.232728657291, 4168.831740376496], [-526.3174155074959, -4605.136140611893, 4370.966953039534], [-696.0805101158578, -4635.443900667961, 4314.83171945292], [-811.8478912864083, -4608.921908380006, 4323.006227600026], [-414.72529603060303, -4619.586438116537, 4367.729967569206]], "trends": [[15.431679206348477, 0.3770030254784984, 0.22437528891799755, -0.04272658719236452], [-8.319676426852892, -0.18187759704269874, -0.03410984127775076, 0.22251392562736996], [0.741232037711667, 0.0269125160897953, 0.11212605811114755, -0.1403328213262904]], "trend_covariances": [[[0.01490859915619643, -0.00023460698676967196, 4.113684002689513e-05, -9.838508090271789e-05], [-0.00023460698676967196, 0.008502605500695924, -8.356027238574991e-05, 0.00016777262363150059], [4.113684002689513e-05, -8.356027238574991e-05, 0.008304208835921558, 5.485258148574952e-05], [-9.838508090271789e-05, 0.00016777262363150059, 5.485258148574952e-05, 0.008517768145508997]], [[0.04126613267743296, -0.0005870057078133945, 0.0005718307332397224, -0.00030317287515676183], [-0.0005870057078133945, 0.0378627493925605, -0.00037832414836060996, 0.0002980358131605722], [0.0005718307332397224, -0.00037832414836060996, 0.036884999259351944, 0.0001869492760253614], [-0.00030317287515676183, 0.0002980358131605722, 0.0001869492760253614, 0.03769565423166411]], [[0.02691763012888701, -7.785597970189291e-05, 8.03947304752153e-05, 7.0219407932532846e-06], [-7.785597970189291e-05, 0.02242581189357423, -0.00014659093953085664, 0.0001731942279077427], [8.03947304752153e-05, -0.00014659093953085664, 0.022103486672454726, 1.8203569716503078e-05], [7.0219407932532846e-06, 0.0001731942279077427, 1.8203569716503078e-05, 0.02246271014068561]]], "storms": [0.035919895342923606, 620407.7289218263, 1.9999942816990752], "fields": [[[0.0002820151147790745, 0.00027120139330669027, 0.00026029457221483877], [0.3390779682399914, 0.990766519724617, 0.9879265605559409]], [[0.0011244339568193726, 0.0011205926654305701, 0.0011082068299194561], [0.34072763684636165, 0.9835427809627488, 1.0064635508158115]], [[0.0006111575246522636, 0.0006396612917198655, 0.0006571042835183142], [0.31209815510709155, 0.9959588490115102, 1.0051008038184623]]], "misfit": 0.02808533912663961}');
INSERT INTO public.rf_fit_numbers VALUES (7, 0, 'spatial', 7, '{"stations": ["G00", "G01", "G02", "G03", "G04", "G05", "G06", "G07", "G08", "G09", "G10", "G11", "G12", "G13", "G14", "G15", "G16", "G17", "G18", "G19", "G20", "G21"], "family": "gpa", "written": ["lon", "lat", "height"], "own": [[[3.6586088519291673, -1.780382670130983, 0.12322616664723421], [3.7775305570580624, -1.7704365876122643, 0.17634000370984582], [3.797647054282327, -1.7822593343094264, 0.18356133315057405], [3.540627839324396, -1.7253893500136541, 0.08327022976048978], [3.835300177227628, -1.834129737403974, 0.19912448759461895], [3.6631193282006493, -1.7817893378960739, 0.1434684379489927], [3.668695663693818, -1.788549979258636, 0.11355160213342642], [3.5820815453538186, -1.805102076393589, 0.10491228145366756], [3.7614122211747802, -1.7453432280672647, 0.14974618648802726], [3.6233198145412997, -1.7515879611223752, 0.10726065103518435], [3.822096120291482, -1.787669027804865, 0.2192170532990889], [3.6194752828450154, -1.7419479864067122, 0.13698426089933757], [3.7014501345428936, -1.7699696733980468, 0.12147173663543798], [3.6583752615096663, -1.740070783734939, 0.12824583235441084], [3.717594840086861, -1.738837379263686, 0.1335948187366638], [3.5626850615517274, -1.706819329687628, 0.08416626166556304], [3.596552922608425, -1.7836878568947818, 0.07979218636622358], [3.752970268064887, -1.7525103821408206, 0.14714978433491116], [3.761056065354664, -1.7605286852046502, 0.20227743225901412], [3.7371554026297487, -1.8069379743662333, 0.1527067369847317], [3.8613256714508273, -1.8421861573450182, 0.26328918048642413], [3.573712346293484, -1.7085748059643002, 0.09016955798343682]], [[[0.0015456618740218324, 2.5995357646024786e-05, -0.0008193899411708117], [2.5995357646024786e-05, 0.005483366415009015, 0.0007904411759227514], [-0.0008193899411708117, 0.0007904411759227514, 0.003925914858629264]], [[0.0014162813323515982, 0.00014158237900119275, -0.0006693131290376186], [0.00014158237900119275, 0.004991551793336577, 0.0006382297142408788], [-0.0006693131290376186, 0.0006382297142408788, 0.0035890536127078554]], [[0.00269011703371349, 0.0005671215476468205, -0.0015790812904015183], [0.0005671215476468205, 0.010565305663143771, 0.001982930349186063], [-0.0015790812904015183, 0.001982930349186063, 0.0068624923530292556]], [[0.001882918118562483, 0.00014288700185716152, -0.0010668326867744327], [0.00014288700185716152, 0.00692220767894623, 0.0011164359748363495], [-0.0010668326867744327, 0.0011164359748363495, 0.004798657487955606]], [[0.0021742643369761752, 0.0003005924227181822, -0.0012506695929914713], [0.0003005924227181822, 0.008284126118333122, 0.0014219549484550953], [-0.0012506695929914713, 0.0014219549484550953, 0.005580378112205795]], [[0.0014829935116532664, 9.464497998123989e-05, -0.0007260082638822496], [9.464497998123989e-05, 0.005080173689946083, 0.0006949761300347745], [-0.0007260082638822496, 0.0006949761300347745, 0.00366136843267414]], [[0.002344521414781805, 8.548347977921367e-05, -0.001495419885031879], [8.548347977921367e-05, 0.009011864542325523, 0.0016209332970902324], [-0.001495419885031879, 0.0016209332970902324, 0.0061093993321628855]], [[0.002500099722603873, 0.00034379097633063793, -0.0015120512107387185], [0.00034379097633063793, 0.009363216083877985, 0.0017471308819949627], [-0.0015120512107387185, 0.0017471308819949627, 0.0062782537842121355]], [[0.0017399911479189752, 0.00021210509294178337, -0.0009652050212025642], [0.00021210509294178337, 0.006422110067496133, 0.0010155201889574528], [-0.0009652050212025642, 0.0010155201889574528, 0.004470946001662537]], [[0.0027322975222467054, 0.00016854469140525907, -0.0018120467429980636], [0.00016854469140525907, 0.01088093425419476, 0.0020394185557961464], [-0.0018120467429980636, 0.0020394185557961464, 0.007222924517630954]], [[0.0018027974833060667, 0.0002173815155401826, -0.0009823174914345145], [0.0002173815155401826, 0.006661330064907047, 0.0010543353855609894], [-0.0009823174914345145, 0.0010543353855609894, 0.004592695940866929]], [[0.002003337543452046, 0.00019800358859356493, -0.001132545410655439], [0.00019800358859356493, 0.007373034186610494, 0.0012055758852511644], [-0.001132545410655439, 0.0012055758852511644, 0.005066304074476515]], [[0.0016126400616539062, 6.4169114921242e-05, -0.000891887117177248], [6.4169114921242e-05, 0.005824301400715479, 0.0008823326206766069], [-0.000891887117177248, 0.0008823326206766069, 0.004135716603431498]], [[0.00127785913027572, 6.808036414440721e-05, -0.0005553440423682332], [6.808036414440721e-05, 0.004234004088296893, 0.00047942536184564233], [-0.0005553440423682332, 0.00047942536184564233, 0.0031416116576664507]], [[0.0018000140640681813, 0.00019035344303119928, -0.001037145615555346], [0.00019035344303119928, 0.006694269711892957, 0.0010900103952735662], [-0.001037145615555346, 0.0010900103952735662, 0.004650069789700199]], [[0.0023199581054682943, 0.00022173355682753026, -0.0014698304003104568], [0.00022173355682753026, 0.008891657555506829, 0.0016232357593253255], [-0.0014698304003104568, 0.0016232357593253255, 0.006001179806915183]], [[0.0020258791435029213, 0.00027320123626850545, -0.001150615164078772], [0.00027320123626850545, 0.007367120853385924, 0.0012861972209066153], [-0.001150615164078772, 0.0012861972209066153, 0.005046106353076397]], [[0.0020134297622578096, 0.0002492741623427719, -0.001179321901872754], [0.0002492741623427719, 0.007580712210337749, 0.0012864074669778347], [-0.001179321901872754, 0.0012864074669778347, 0.005194119033233342]], [[0.001917967864163018, 0.0002646680804900825, -0.001057005487382412], [0.0002646680804900825, 0.007115209677990744, 0.001176949474029243], [-0.001057005487382412, 0.001176949474029243, 0.004851861884129388]], [[0.001442002373377917, 0.00015300441009458154, -0.0006682625389657915], [0.00015300441009458154, 0.0049663567945524645, 0.0006598070613108575], [-0.0006682625389657915, 0.0006598070613108575, 0.003559032958816768]], [[0.0029387350356364457, 0.00033151122624985874, -0.0019403474871069193], [0.00033151122624985874, 0.011706612280892181, 0.002236239844933152], [-0.0019403474871069193, 0.002236239844933152, 0.007695018022138967]], [[0.0024472798251475025, 0.000280034844763577, -0.0015545036876574159], [0.000280034844763577, 0.009429961802535778, 0.0017474568448960781], [-0.0015545036876574159, 0.0017474568448960781, 0.006321851578178563]]]], "left_out": [[[3.672144097252919, -1.7576668948267555, 0.11152980338122755], [3.7785367156051386, -1.7856381836221333, 0.18302974317502418], [3.8494192774829266, -1.6875865756515251, 0.30741118518505184], [3.5673269574402786, -1.7453720604084415, 0.05929504774824461], [3.810595812650782, -1.8025279933467422, 0.25377909776502855], [3.659882611112906, -1.7551272149914248, 0.13342532409793278], [3.6749234360033918, -1.6447584584186807, 0.08519259524216169], [3.6089163981463863, -1.7185028081839433, 0.1035522390665275], [3.7081423777119067, -1.7521106497674692, 0.1495458227714129], [3.6355031825991797, -1.9296895023188485, 0.0730252581398137], [3.8338987116721617, -1.8327053798295456, 0.1894920725352553], [3.614323765969078, -1.8058327731822228, 0.10463486915912706], [3.7092702173460035, -1.780436836253663, 0.15350376081584913], [3.644293623206369, -1.7595453334722355, 0.12661703758651618], [3.7081772913955513, -1.7468356592269862, 0.12377307491260406], [3.5769179100078037, -1.7065602734271275, 0.07571977368232242], [3.5849004829299593, -1.769476448933031, 0.1759170620586785], [3.783277288373741, -1.7727882414560943, 0.16358431083185837], [3.785152082524329, -1.788597948892579, 0.14628637988991786], [3.7129023264298553, -1.7816907965493318, 0.17620121521866416], [3.867189087576906, -1.8662867918489299, 0.1271002698216166], [3.541720258943564, -1.7026507867867466, 0.07273802258306725]], [[[0.0018234344040548292, 6.331625627353787e-05, -0.0008127042092382908], [6.331625627353787e-05, 0.006625109998938021, 0.0007987015997059643], [-0.0008127042092382908, 0.0007987015997059643, 0.004673055274000797]], [[0.001664261299826381, 0.000135663416585885, -0.0006521812174469233], [0.000135663416585885, 0.005900428037085755, 0.0006346426089294255], [-0.0006521812174469233, 0.0006346426089294255, 0.004191576799896222]], [[0.0037452831317709196, 0.0003233478346373886, -0.002069656038656831], [0.0003233478346373886, 0.015021810952753036, 0.002360086189582944], [-0.002069656038656831, 0.002360086189582944, 0.00988307229998096]], [[0.0023732367032036896, 0.0001674899394856766, -0.001132113509811461], [0.0001674899394856766, 0.008835176184168767, 0.0012185114901512861], [-0.001132113509811461, 0.0012185114901512861, 0.00604081227227348]], [[0.002817088714942376, 0.00017021645908243954, -0.001457621343433857], [0.00017021645908243954, 0.010993204842678125, 0.0016004397766664624], [-0.001457621343433857, 0.0016004397766664624, 0.007385913058571253]], [[0.001719976990073681, 0.0001363922783639282, -0.0007057751645334065], [0.0001363922783639282, 0.0060431996297767255, 0.0006887856288813055], [-0.0007057751645334065, 0.0006887856288813055, 0.004291616207441068]], [[0.0031585842508716545, 0.0002407685824437067, -0.0016884150682017207], [0.0002407685824437067, 0.012613166133425361, 0.0019017752492800355], [-0.0016884150682017207, 0.0019017752492800355, 0.008404798907322646]], [[0.003380547838084122, 0.000422918819822371, -0.0017813644371926785], [0.000422918819822371, 0.01327721362549345, 0.002117312280461192], [-0.0017813644371926785, 0.002117312280461192, 0.008756392073270027]], [[0.0021448669045878057, 0.0002238926972495392, -0.0010214088251814246], [0.0002238926972495392, 0.008023386217687752, 0.0011024678824469447], [-0.0010214088251814246, 0.0011024678824469447, 0.005514298235447111]], [[0.004187852087995138, 0.0004213477950543165, -0.002182730007916689], [0.0004213477950543165, 0.016588348504686334, 0.0026459703221917152], [-0.002182730007916689, 0.0026459703221917152, 0.010797859171048732]], [[0.0022304773731509583, 0.00027651069103740156, -0.001020489726215601], [0.00027651069103740156, 0.008415640258023906, 0.0011432727333158255], [-0.001020489726215601, 0.0011432727333158255, 0.005709198040217526]], [[0.002572026873943132, 0.0002509367186576128, -0.001211466733366251], [0.0002509367186576128, 0.009587867708830865, 0.001335127162747085], [-0.001211466733366251, 0.001335127162747085, 0.006494894811641554]], [[0.0019325235259869313, 7.015286973910406e-05, -0.0009177924366667867], [7.015286973910406e-05, 0.007121352504570545, 0.0009215770987793803], [-0.0009177924366667867, 0.0009215770987793803, 0.0049897249614844884]], [[0.0014368381769517555, 5.59274158149492e-05, -0.0005276917945593596], [5.59274158149492e-05, 0.004874073757809452, 0.0004468554107006639], [-0.0005276917945593596, 0.0004468554107006639, 0.003572745459181354]], [[0.0022445533222766045, 0.00019149985746480525, -0.0011193224927410483], [0.00019149985746480525, 0.0084549504673696, 0.0012011666549369693], [-0.0011193224927410483, 0.0012011666549369693, 0.0058004570472669995]], [[0.0031479747374315897, 0.0003634406311903149, -0.0016935707535594702], [0.0003634406311903149, 0.012353703786605698, 0.0019521499052643776], [-0.0016935707535594702, 0.0019521499052643776, 0.008200904872458106]], [[0.0025239000801651284, 0.00022106466349214315, -0.0012986977817490697], [0.00022106466349214315, 0.009495810303862762, 0.0014375562313944101], [-0.0012986977817490697, 0.0014375562313944101, 0.006451164499267409]], [[0.002571963280844337, 0.00022069843544159085, -0.0013208299642428756], [0.00022069843544159085, 0.009923913244593963, 0.0014566247118636966], [-0.0013208299642428756, 0.0014566247118636966, 0.00671804816311943]], [[0.0023997854182583665, 0.0003558954340405762, -0.0011123688891530037], [0.0003558954340405762, 0.009160364319829865, 0.0013056613970547915], [-0.0011123688891530037, 0.0013056613970547915, 0.0061349626495452135]], [[0.001655530543824442, 9.488456271355972e-05, -0.0006802090792916715], [9.488456271355972e-05, 0.005796504147686376, 0.0006478862487711012], [-0.0006802090792916715, 0.0006478862487711012, 0.004140242120294183]], [[0.0046016987833665, 0.0008169982465915382, -0.002385450294241309], [0.0008169982465915382, 0.018612112629315766, 0.003008509986102581], [-0.002385450294241309, 0.003008509986102581, 0.011963015098512764]], [[0.0033800601793716623, 0.00031865888740867376, -0.00186603341717273], [0.00031865888740867376, 0.013391658492774891, 0.0021499500144273043], [-0.00186603341717273, 0.0021499500144273043, 0.008846055575558365]]]], "attributes": [[-98.22, 41.12, 442.86], [-97.52, 42.01, 706.96], [-95.99, 43.57, 802.78], [-97.09, 42.34, 181.86], [-99.53, 41.89, 779.81], [-97.83, 43.09, 415.14], [-97.6, 40.12, 483.75], [-99.2, 42.83, 217.07], [-96.33, 41.5, 658.74], [-99.43, 40.36, 333.58], [-98.04, 42.64, 796.91], [-97.42, 43.73, 320.3], [-97.85, 40.83, 549.45], [-97.07, 42.52, 419.72], [-96.31, 41.19, 590.33], [-95.22, 42.97, 257.31], [-98.58, 42.89, 244.23], [-96.76, 40.87, 697.49], [-96.52, 43.32, 701.78], [-98.54, 42.63, 553.58], [-99.99, 42.73, 836.86], [-95.13, 43.28, 264.62]], "lon": 0, "lat": 1, "years": [[255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240]], "readings": [[3.5954618848578828, -1.888471323884193, 0.17752802096750392], [3.7727073040052708, -1.6876329768154525, 0.1413615459029548], [3.6786444140626378, -2.005808492973408, -0.08066391075140363], [3.451105639765247, -1.6535353139178854, 0.16730725432553223], [3.909051854548245, -1.9303301527120562, 0.0430701389780226], [3.679852995548944, -1.9211998908875045, 0.19462253489377063], [3.652676256405292, -2.146395277469548, 0.1834392216207765], [3.5139797900959593, -2.011368889105639, 0.10811931256675596], [3.95898083471644, -1.7183752438542264, 0.15052052959460455], [3.602305042267006, -1.4135462383900101, 0.17214494547633014], [3.779065731435569, -1.6177116996174155, 0.3297139286384946], [3.635446650458415, -1.5304993841284655, 0.24169204890043441], [3.6680162283482485, -1.7233378046750458, -0.016799847931903873], [3.7487689724856206, -1.61251032595974, 0.138456579130039], [3.7506843360428808, -1.708614184064911, 0.16953731508159525], [3.5270201123168805, -1.7074814177823725, 0.10549543481151288], [3.6376171187252804, -1.832635202474772, -0.23615727661483601], [3.6571550394335732, -1.6872438971370078, 0.09581317011659293], [3.6776907023684995, -1.663418518765807, 0.3947605659384313], [3.8712720680548425, -1.9568547656062127, 0.025856093473939617], [3.851780310598793, -1.8014468315141363, 0.494777483482641], [3.6491436655436704, -1.7226125975328803, 0.13079397140136775]], "error_factors": [[[0.08560661869164438, 0.010849404377891772, -0.007929961230452597], [-0.021576690857610444, 0.17451703625139994, 0.020849496693496276], [-0.06964688125925916, 0.020728296181566887, 0.12026758137036839]], [[0.0818421045821799, 0.0123641689495156, -0.007301152286947339], [-0.0024809320976771024, 0.17745128386089037, 0.021348925464127474], [-0.06508775616025371, 0.026104476997685904, 0.12170743180669971]], [[0.08899771162092122, 0.017524071469313073, -0.006160361956832055], [0.015228264882689139, 0.1854977512214077, 0.02795913638404463], [-0.05836296408369423, 0.034532994740978845, 0.1252951608823227]], [[0.08411382795327793, 0.01193054055466707, -0.007582468735580124], [-0.01054448827830393, 0.1763094169347177, 0.02132231777039151], [-0.06684545077901928, 0.024063466314919266, 0.12119656704665317]], [[0.08704790397512265, 0.015570832807486142, -0.006956403681563827], [0.007479280488744223, 0.18084334054823467, 0.02490819908285816], [-0.06096753684499272, 0.030896305891463933, 0.1236499646890487]], [[0.08674515254754672, 0.011625416446633452, -0.007923057040589265], [-0.01813667353503258, 0.17502519435811012, 0.02136208527057546], [-0.06838403262057802, 0.02217509007255531, 0.1207171150200969]], [[0.0867572736624658, 0.010990001238629914, -0.008041797367584612], [-0.02278530329176946, 0.17424992214814003, 0.02100739840239908], [-0.06971358497673037, 0.0205965335936015, 0.12025244646368798]], [[0.08887098443550193, 0.013886767860927015, -0.007903978006760149], [-0.006570936686491226, 0.17608902482453798, 0.022582630973187925], [-0.06451717558801226, 0.026367835560887322, 0.12194719574739277]], [[0.08362892776172574, 0.012706879176406604, -0.007456494595009314], [-0.0038250080826498895, 0.17709866299702157, 0.02164192402092974], [-0.06501821431684666, 0.0260961051093, 0.12174554925808503]], [[0.08252927041900306, 0.010419718500768236, -0.007643153125811133], [-0.018697298599912184, 0.17514079281871014, 0.02039597187495433], [-0.06958781106113986, 0.020933096212923295, 0.12026550527677693]], [[0.0847107567319932, 0.012146992590529015, -0.007621780341085068], [-0.010195641342547496, 0.1762940602775827, 0.02147150048383791], [-0.06659477614151317, 0.02431751213285197, 0.12128065526693184]], [[0.08450091195575785, 0.012023892312068034, -0.007613420691377529], [-0.010662178233990951, 0.17625759337193428, 0.02139668618455316], [-0.06678229216164164, 0.024116778065623592, 0.12121999023581238]], [[0.08472457162143195, 0.01176475093434445, -0.00767141445474319], [-0.013033768852278325, 0.17592642616134652, 0.021286474064950725], [-0.06741133505743294, 0.02339288018739359, 0.12102150597748755]], [[0.086561690637681, 0.013322161984485882, -0.007708913258054728], [-0.005656735750059091, 0.17652501713649613, 0.022148435636585237], [-0.06481501424628816, 0.026170575270711666, 0.12183538418773517]], [[0.08357065567705195, 0.012592532892159948, -0.007459180792103863], [-0.004532356754569056, 0.17703972979447247, 0.02158662118462204], [-0.06523911761960137, 0.025861298280659036, 0.12168024402740771]], [[0.08521340979769475, 0.011607054245873627, -0.0077494139379607665], [-0.015195128156307091, 0.17558091588910646, 0.02124211354114751], [-0.06791282198560969, 0.022793604223622657, 0.1208617818101918]], [[0.08893531991013487, 0.015509123726003693, -0.007399689403684051], [0.0033080540164025156, 0.1788558030789612, 0.024362741999480096], [-0.0616789008543562, 0.029752029182715963, 0.12319907382502386]], [[0.08550365234616197, 0.013727363316332359, -0.007585011408376681], [-0.0006045717203487167, 0.17706014482228408, 0.022232471054948477], [-0.06360058493466456, 0.02748987598544228, 0.12216913499568284]], [[0.0860068847776637, 0.01242038905895376, -0.007730868725243697], [-0.010895803566439377, 0.17607231083415154, 0.02170077025621273], [-0.06647542640417382, 0.024389790503112272, 0.12133011618180975]], [[0.08716376198680617, 0.01617145076697901, -0.006601160077130324], [0.010868292009132684, 0.18279845765604075, 0.02600283055284209], [-0.06000461103058661, 0.03228771092376519, 0.12427004158602892]], [[0.08421867082745947, 0.010847150525519187, -0.007762781922928726], [-0.018844847274225425, 0.17505735924341853, 0.02075785843416094], [-0.06920691002098188, 0.021316900487641004, 0.12041289660923049]], [[0.08576678585410678, 0.012850853162176995, -0.007663525074906091], [-0.007316378183288601, 0.1764860620814505, 0.021877423699070548], [-0.0654958594330799, 0.025478690720146493, 0.1216263059008477]]], "points_km": [[-686.2043296757064, -4750.182023959525, 4189.813284286794], [-619.5272542607681, -4693.11701651011, 4263.857367521966], [-481.70201938026224, -4590.7959810974135, 4391.149783879481], [-581.2478569278172, -4673.186252197914, 4291.051407415814], [-785.228895696977, -4677.296898714286, 4253.933509428682], [-633.8469517404764, -4609.245494222504, 4352.325242414548], [-644.3374586737816, -4829.084636001121, 4105.412502744119], [-747.0170003118155, -4612.22225253392, 4331.167567120448], [-526.0911407543155, -4742.506200362858, 4221.552327182464], [-795.3967329725089, -4789.038918953261, 4125.7837158445], [-655.4973006542069, -4640.5960198362645, 4315.649762146468], [-594.5322350720477, -4565.167501176856, 4404.022945859718], [-658.4028818832094, -4775.461095178116, 4165.4673175489115], [-577.9544800294344, -4659.987585973334, 4305.824580447784], [-526.9383548435443, -4765.3224449586305, 4195.673839297841], [-424.12504012726345, -4642.395254545258, 4342.5712718287905], [-696.388143682189, -4615.548204819131, 4336.0580395481065], [-567.0979796065928, -4784.232728657291, 4168.831740376496], [-526.3174155074959, -4605.136140611893, 4370.966953039534], [-696.0805101158578, -4635.443900667961, 4314.83171945292], [-811.8478912864083, -4608.921908380006, 4323.006227600026], [-414.72529603060303, -4619.586438116537, 4367.729967569206]], "trends": [[17.32379500547501, 0.3706530848061955, 0.22140450070586273, -0.04020899503415233], [-8.294408414274463, -0.10421877953342247, -0.0015311253493374786, 0.10254152315331057], [0.6709176294518419, 0.1543958099773227, 0.1264063010482449, -0.07488187372206817]], "trend_covariances": [[[0.015115944382414677, -0.00012764110300383474, 0.00010419027559041958, -0.00012584009460793843], [-0.00012764110300383474, 0.008389524064796035, -1.3467733367540977e-05, 0.00014962167065144327], [0.00010419027559041958, -1.3467733367540977e-05, 0.008324191663779268, 6.53933030986352e-05], [-0.00012584009460793843, 0.00014962167065144327, 6.53933030986352e-05, 0.008475800134197234]], [[0.0399778520383856, 3.5668001606844e-05, 0.0004900344124349071, -6.589003098012875e-05], [3.5668001606844e-05, 0.03626264642249367, -0.0001149825252120332, 0.0002571970830728752], [0.0004900344124349071, -0.0001149825252120332, 0.03637389791077002, 0.00012875083944007806], [-6.589003098012875e-05, 0.0002571970830728752, 0.00012875083944007806, 0.03646072326653358]], [[0.027642405869947977, -4.880486158791887e-05, 4.166769934236862e-05, 3.4289580959660116e-05], [-4.880486158791887e-05, 0.02249571390870531, -0.000132450595036013, 0.00017656429269387842], [4.166769934236862e-05, -0.000132450595036013, 0.022332647323314345, 1.7192074948518e-07], [3.4289580959660116e-05, 0.00017656429269387842, 1.7192074948518e-07, 0.02261266040166592]]], "storms": [0.03767669772635988, 620410.8318856395, 1.9999999648884044], "fields": [[[0.0002816020883218557, 0.00026309841650998657, 0.0002668853417079476], [0.328193964923265, 1.0035907617104698, 0.9775039807367638]], [[0.00106754814137674, 0.00106754814137674, 0.00106754814137674], [0.3333333333333333, 1.0, 1.0]], [[0.0006719703198728209, 0.0007194351975240737, 0.0007247798963279593], [0.30988396668105356, 0.9739906614342745, 0.9972045552566723]]], "misfit": 0.01712922128558231}');
INSERT INTO public.rf_fit_numbers VALUES (8, 0, 'spatial', 7, '{"curves": [["gpa", [0.5833327355214767, 0.6085432596849911, 0.4605017277913799], 0.0], ["glo", [0.957090377871571, 0.1626527135107573, -0.15590174912380347], 0.0], ["gev", [0.8614528687410727, 0.2492118645354255, 0.021941373243349955], 0.0], ["gno", [0.9526555233148847, 0.28753646713578895, -0.3209057108740365], 0.0], ["pe3", [1.0, 0.3086774106595941, 0.9477082886384823], 0.0]], "stations": [], "index_values": [], "station_curves": [], "pooled_without": [], "station_errors": null, "growth_errors": null, "dependence": null}');
INSERT INTO public.rf_fit_numbers VALUES (9, 0, 'spatial', 7, '{"curves": [["gpa", [0.5740267686040166, 0.6405268558564293, 0.5036786554810471], 0.0], ["glo", [0.9607455163836316, 0.1645782588961031, -0.1416572104129821], 0.0], ["gev", [0.8634109447639486, 0.2553372386305041, 0.04447919010229715], 0.0], ["gno", [0.9566928734587452, 0.29108222111959287, -0.29129198286495905], 0.0], ["pe3", [1.0, 0.3086444123102025, 0.862418032255462], 0.0]], "stations": [], "index_values": [], "station_curves": [], "pooled_without": [], "station_errors": null, "growth_errors": null, "dependence": null}');
INSERT INTO public.rf_fit_numbers VALUES (10, 0, 'spatial', 7, '{"curves": [["gpa", [0.579403438290593, 0.6021586249511482, 0.43167747854102473], 0.0], ["glo", [0.9535145817835163, 0.16526712032251, -0.165610703515354], 0.0], ["gev", [0.8567312282966305, 0.25108206846177195, 0.006724649383524436], 0.0], ["gno", [0.9487063874300863, 0.29205112156234353, -0.34114376430077137], 0.0], ["pe3", [1.0, 0.31639152925565706, 1.0056706017540236], 0.0]], "stations": [], "index_values": [], "station_curves": [], "pooled_without": [], "station_errors": null, "growth_errors": null, "dependence": null}');
INSERT INTO public.rf_fit_numbers VALUES (11, 0, 'spatial', 7, '{"stations": ["G00", "G01", "G02", "G03", "G04", "G05", "G06", "G07", "G08", "G09", "G10", "G11", "G12", "G13", "G14", "G15", "G16", "G17", "G18", "G19", "G20", "G21"], "family": "gpa", "written": ["lon", "lat", "height"], "own": [[[4.35530555272552, -1.7678986494091684, 0.1477567213531149], [4.474841767541333, -1.7235969265446553, 0.17297047276181665], [4.4953816012048415, -1.713306314272437, 0.19722932871822807], [4.228203251354588, -1.751731018150086, 0.14904524043945838], [4.546974174309485, -1.7652402498032562, 0.2097474966989339], [4.3628240892541825, -1.7779681651168566, 0.19322370300969244], [4.358426929090555, -1.7902973824589896, 0.1026772373333514], [4.284757527934297, -1.825441479529861, 0.18679267058872112], [4.449950603552292, -1.699254630132345, 0.1394124604868834], [4.321685931839627, -1.763869426385116, 0.13300761588809398], [4.531253024688919, -1.720446669733535, 0.22185185396319546], [4.313045938322926, -1.7528669222777111, 0.20593073965022177], [4.397801280053794, -1.7611727414579588, 0.12002429533429117], [4.348203425219332, -1.7403892804400016, 0.1668149763866101], [4.403955899243126, -1.7187883328008378, 0.12238925842550605], [4.240491495983348, -1.7267605219127926, 0.12921034495254363], [4.294836638341849, -1.8018962771189686, 0.16578323657966684], [4.446901105635814, -1.7123588866880886, 0.11285854584365082], [4.455455891305952, -1.7065318159242338, 0.21503767861034384], [4.440012622363103, -1.777356387047215, 0.1954996814139403], [4.581492450207292, -1.7546934457446846, 0.2763353674904057], [4.249861487720582, -1.728048760924943, 0.1398341146887513]], [[[0.0017067853102041646, 0.00022983874077908695, -0.0008599836146458983], [0.00022983874077908695, 0.005772816113199469, 0.0007939274073578417], [-0.0008599836146458983, 0.0007939274073578417, 0.004021882768368474]], [[0.0015969787350642482, 0.000300591898849234, -0.0007243838044814765], [0.000300591898849234, 0.005324332729305695, 0.0006581185734830797], [-0.0007243838044814765, 0.0006581185734830797, 0.003689986395985258]], [[0.0028909854085684638, 0.0008941280539147556, -0.001581141259521246], [0.0008941280539147556, 0.01096048614719225, 0.0020448483992367983], [-0.001581141259521246, 0.0020448483992367983, 0.006986908427322353]], [[0.002042945339336109, 0.0005259572644717991, -0.0010432966519147158], [0.0005259572644717991, 0.0074323353607840415, 0.001166231231763959], [-0.0010432966519147158, 0.001166231231763959, 0.004921310338987504]], [[0.0023685814555620757, 0.000593797885812819, -0.0012579949107021093], [0.000593797885812819, 0.008731761485899756, 0.0014942572452127934], [-0.0012579949107021093, 0.0014942572452127934, 0.005711726613746377]], [[0.0016564689542635771, 0.00038271339144557714, -0.0007370749372057617], [0.00038271339144557714, 0.005530037767741046, 0.0007300712168216705], [-0.0007370749372057617, 0.0007300712168216705, 0.0037719339372690513]], [[0.0025315305616186194, 0.0004665326268877834, -0.0014754118165001273], [0.0004665326268877834, 0.009371598053288214, 0.0016661867266520858], [-0.0014754118165001273, 0.0016661867266520858, 0.0062257731228381775]], [[0.0026817114011124946, 0.0008944802102632821, -0.001416580518707633], [0.0008944802102632821, 0.010191665071657759, 0.0018995347199961543], [-0.001416580518707633, 0.0018995347199961543, 0.00646210545985329]], [[0.001927088138504734, 0.0004506398399826139, -0.0009936816059052944], [0.0004506398399826139, 0.0068205975481465736, 0.0010718387784436345], [-0.0009936816059052944, 0.0010718387784436345, 0.004595592428552052]], [[0.002912140007904973, 0.0006190311978571117, -0.0017616560216993093], [0.0006190311978571117, 0.011274992934221012, 0.0020861553493887186], [-0.0017616560216993093, 0.0020861553493887186, 0.007343353832693345]], [[0.00199121272636276, 0.00044909745338372886, -0.0010144967818632722], [0.00044909745338372886, 0.006992593583450189, 0.0010835351422429085], [-0.0010144967818632722, 0.0010835351422429085, 0.004700463939075276]], [[0.002199187768664494, 0.0006649350398220122, -0.0010759556898847222], [0.0006649350398220122, 0.008047902494515195, 0.001303631579503417], [-0.0010759556898847222, 0.001303631579503417, 0.005207770479584888]], [[0.0017877331075181564, 0.00029126362642273307, -0.0009256995399482548], [0.00029126362642273307, 0.006127417436718269, 0.0009013651870191097], [-0.0009256995399482548, 0.0009013651870191097, 0.00423955767672737]], [[0.0014429130596658316, 0.0002721910714171827, -0.0005952458013780415], [0.0002721910714171827, 0.004618817629933554, 0.0004899597843177617], [-0.0005952458013780415, 0.0004899597843177617, 0.003243875468705989]], [[0.0019944783649793194, 0.00045571845839731395, -0.0010552944149821997], [0.00045571845839731395, 0.00709834229483764, 0.0011507533490657806], [-0.0010552944149821997, 0.0011507533490657806, 0.004778275265158026]], [[0.00252135048399284, 0.0007724763127043843, -0.0013896191958338022], [0.0007724763127043843, 0.009521779431705442, 0.0017270911484956741], [-0.0013896191958338022, 0.0017270911484956741, 0.0061522661009949225]], [[0.0021991581438124174, 0.000703219382558018, -0.0011022980324923992], [0.000703219382558018, 0.008059551745709354, 0.001394044840708375], [-0.0011022980324923992, 0.001394044840708375, 0.005206601671501883]], [[0.002212680144927317, 0.0005656773573718965, -0.0011737721506506205], [0.0005656773573718965, 0.008107215700552554, 0.0013800619635730982], [-0.0011737721506506205, 0.0013800619635730982, 0.005342733026034505]], [[0.0021067532371721763, 0.0005212920368649065, -0.0010823586490005255], [0.0005212920368649065, 0.007445122189381601, 0.0012044900795444846], [-0.0010823586490005255, 0.0012044900795444846, 0.004957907586816324]], [[0.0016160418433799808, 0.00036555196857079864, -0.000702356337569654], [0.00036555196857079864, 0.0053822575885652275, 0.0006874859100207686], [-0.000702356337569654, 0.0006874859100207686, 0.0036738450159748575]], [[0.0031543642206624317, 0.0008341366774402559, -0.0018769659800454974], [0.0008341366774402559, 0.012209177508506062, 0.002340836450457573], [-0.0018769659800454974, 0.002340836450457573, 0.007841328082272328]], [[0.0026580626390938994, 0.0008848849101923406, -0.0014488677261397243], [0.0008848849101923406, 0.010189087288746786, 0.0018791165202856064], [-0.0014488677261397243, 0.0018791165202856064, 0.006493422620718479]]]], "left_out": [[[4.367425837232277, -1.7695779869782702, 0.1219952351160529], [4.480873742332868, -1.731432324754361, 0.1866452883208866], [4.538076476284469, -1.6187153121180677, 0.27739689121725886], [4.249509066926822, -1.8005092114977175, 0.10986064706182236], [4.528191971235088, -1.740515976323612, 0.2479871789789662], [4.354529156112852, -1.7427775471687297, 0.1951494337003979], [4.368095453623455, -1.630836452975235, 0.07798852492966224], [4.306936897357165, -1.7363772546226401, 0.2056236347463652], [4.396667654569481, -1.7393670208820775, 0.1249631034105447], [4.338584418542695, -1.9422610528677362, 0.10796265491522741], [4.534632652248993, -1.760968074633144, 0.1989444847491292], [4.311568225997479, -1.795014552076212, 0.1867709203413983], [4.402876681320297, -1.7434818928987796, 0.15509990643807928], [4.337279093927174, -1.7481063980567073, 0.16439327241142707], [4.396911107571163, -1.7089127754970446, 0.10684399622201873], [4.250760399524143, -1.741063320963697, 0.13354994505060153], [4.284356389535647, -1.7865670376820912, 0.23733027596243694], [4.46960164167713, -1.7350385663666017, 0.15824484525430305], [4.487924029827032, -1.7389016396934884, 0.16838435831491746], [4.4182978569266655, -1.751034529306152, 0.20865729463593777], [4.585486274168941, -1.8127936808026686, 0.1638778095513713], [4.224740169912952, -1.724719742324665, 0.13200360844882203]], [[[0.0019852854187316356, 0.00028641396784223616, -0.0008515915251336992], [0.00028641396784223616, 0.007017878806299862, 0.0008102161227725446], [-0.0008515915251336992, 0.0008102161227725446, 0.004707492187746503]], [[0.001833743663003772, 0.00028839200967922807, -0.0007163887494243681], [0.00028839200967922807, 0.006289225903905982, 0.0006544253556057811], [-0.0007163887494243681, 0.0006544253556057811, 0.004234097266420434]], [[0.003956813797366659, 0.0009042741148732603, -0.0019844677299261093], [0.0009042741148732603, 0.01573008180278139, 0.0024611179251223803], [-0.0019844677299261093, 0.0024611179251223803, 0.009888409385216443]], [[0.0025484706298169535, 0.0005961389979347587, -0.0010948778362944722], [0.0005961389979347587, 0.009547807223424373, 0.001304477103985846], [-0.0010948778362944722, 0.001304477103985846, 0.006096454158296146]], [[0.0030058223156818422, 0.0005791844450868666, -0.001431068405508995], [0.0005791844450868666, 0.011591516786869656, 0.001680736429989338], [-0.001431068405508995, 0.001680736429989338, 0.00741424286208954]], [[0.0018860275049286384, 0.0004025697708129883, -0.0007275186362676322], [0.0004025697708129883, 0.0065858590255044236, 0.0007377967704087496], [-0.0007275186362676322, 0.0007377967704087496, 0.004350410410193068]], [[0.003347562557857335, 0.0006680787773802876, -0.0016520773060619831], [0.0006680787773802876, 0.013240659983613299, 0.001990026095882058], [-0.0016520773060619831, 0.001990026095882058, 0.008421116913803433]], [[0.0035585836060594176, 0.0010197755182161927, -0.0016740334685891867], [0.0010197755182161927, 0.014270974986975072, 0.002288092626258731], [-0.0016740334685891867, 0.002288092626258731, 0.008823256093222208]], [[0.0023348077535035533, 0.0005009030574001372, -0.0010396824218332767], [0.0005009030574001372, 0.008565875018430771, 0.0011799142230302095], [-0.0010396824218332767, 0.0011799142230302095, 0.005574050398368653]], [[0.004359144532577181, 0.0009647958795540035, -0.002094802912324667], [0.0009647958795540035, 0.017352360640208862, 0.002747134305536747], [-0.002094802912324667, 0.002747134305536747, 0.01079375261784821]], [[0.00241208430444715, 0.0005093555664643645, -0.0010554853361099958], [0.0005093555664643645, 0.008872665515659264, 0.0011852155439555645], [-0.0010554853361099958, 0.0011852155439555645, 0.0057440689283137026]], [[0.0027478902652604805, 0.0007141544483602047, -0.0011603010352700949], [0.0007141544483602047, 0.010398817101143416, 0.0014466277789324522], [-0.0011603010352700949, 0.0014466277789324522, 0.006550192662652544]], [[0.0020997467175297518, 0.0002964503946714103, -0.0009546909132041037], [0.0002964503946714103, 0.007527171085889026, 0.000952098227571696], [-0.0009546909132041037, 0.000952098227571696, 0.005031174896873141]], [[0.0015955222230380898, 0.00024758646031841636, -0.0005789606948383152], [0.00024758646031841636, 0.0052865577255306676, 0.0004582229594234377], [-0.0005789606948383152, 0.0004582229594234377, 0.00362528234169742]], [[0.0024235607076208217, 0.0005046015721745789, -0.0011228559305891395], [0.0005046015721745789, 0.009008365435352546, 0.0012771431356668472], [-0.0011228559305891395, 0.0012771431356668472, 0.005860673787808074]], [[0.003351289085967228, 0.0009918971918523312, -0.0015806962037459016], [0.0009918971918523312, 0.013326841379596334, 0.0021218713372945786], [-0.0015806962037459016, 0.0021218713372945786, 0.008276696575169573]], [[0.002698331975502621, 0.0007129022851586342, -0.0012357608648017049], [0.0007129022851586342, 0.010280169193358618, 0.0015543645713478327], [-0.0012357608648017049, 0.0015543645713478327, 0.006523731249110845]], [[0.0027575968995496684, 0.0005360209615901113, -0.0013269053306430578], [0.0005360209615901113, 0.010450474251711002, 0.0015362328849732876], [-0.0013269053306430578, 0.0015362328849732876, 0.006760303465170574]], [[0.0025831175536163292, 0.0006352018681354821, -0.0011331160785630345], [0.0006352018681354821, 0.009655488270576806, 0.0013528004055842757], [-0.0011331160785630345, 0.0013528004055842757, 0.006165210775222246]], [[0.001817666160323534, 0.0002998054842464626, -0.0007256591343320906], [0.0002998054842464626, 0.006220454415302096, 0.0006713828770443797], [-0.0007256591343320906, 0.0006713828770443797, 0.004194140364594461]], [[0.004839308338810014, 0.0014661592431366444, -0.0022613422479480505], [0.0014661592431366444, 0.019715733102311252, 0.003243207698687911], [-0.0022613422479480505, 0.003243207698687911, 0.012006680966028615]], [[0.0035740929697738147, 0.0009321509278379381, -0.0017695862334221601], [0.0009321509278379381, 0.01414477391943181, 0.002255029510706663], [-0.0017695862334221601, 0.002255029510706663, 0.008876547847578022]]]], "attributes": [[-98.22, 41.12, 442.86], [-97.52, 42.01, 706.96], [-95.99, 43.57, 802.78], [-97.09, 42.34, 181.86], [-99.53, 41.89, 779.81], [-97.83, 43.09, 415.14], [-97.6, 40.12, 483.75], [-99.2, 42.83, 217.07], [-96.33, 41.5, 658.74], [-99.43, 40.36, 333.58], [-98.04, 42.64, 796.91], [-97.42, 43.73, 320.3], [-97.85, 40.83, 549.45], [-97.07, 42.52, 419.72], [-96.31, 41.19, 590.33], [-95.22, 42.97, 257.31], [-98.58, 42.89, 244.23], [-96.76, 40.87, 697.49], [-96.52, 43.32, 701.78], [-98.54, 42.63, 553.58], [-99.99, 42.73, 836.86], [-95.13, 43.28, 264.62]], "lon": 0, "lat": 1, "years": [[255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240], [255, 240]], "readings": [[4.298493582807787, -1.7602407944466765, 0.27266112197318193], [4.44404832461381, -1.6812464835521945, 0.09705433455997682], [4.396953622287083, -1.9283360049307454, 0.02223292641487265], [4.157959400814918, -1.5827819455440926, 0.29079535747516544], [4.604300737945543, -1.8397859780390111, 0.09626121954197542], [4.407313598711945, -1.958703686923431, 0.18288744085466643], [4.333299748121905, -2.1725297376279595, 0.16498991726224727], [4.22785532078132, -2.045415926090221, 0.1404689738813962], [4.650511657064445, -1.54490305351463, 0.19733195388355], [4.291932439359711, -1.4357630347521673, 0.1813813298557228], [4.518519333695379, -1.5719069718986067, 0.31024144877759585], [4.31787548350911, -1.6106814050993343, 0.2708955274439302], [4.375340061791705, -1.8373298130748938, -0.03773514122936182], [4.421182250298869, -1.6883784103832855, 0.18323023099941507], [4.430038951280872, -1.754948632956134, 0.181344271499424], [4.214295914072088, -1.691353610420659, 0.11800405265471539], [4.331849403097763, -1.8566621096533467, -0.08178776872106885], [4.372120649615122, -1.634940494898826, -0.037162877088249564], [4.340181910848751, -1.5988792915450798, 0.3806082777114208], [4.566844324588304, -1.942146528670098, 0.11869592186628126], [4.574919735631582, -1.6608841717055125, 0.46994933062247485], [4.311366648639268, -1.736520806380682, 0.15902249112164843]], "error_factors": [[[0.08607896855298292, 0.012593490385366035, -0.007720180859444558], [-0.009802769003706024, 0.1761881589858467, 0.021786450724794366], [-0.0661407771005648, 0.0247576629640243, 0.12143421262599619]], [[0.08463843954106819, 0.015015344079525934, -0.006805172859391681], [0.009142888219402137, 0.1811922637784471, 0.024399533304770554], [-0.06108071554757158, 0.03086174292038975, 0.1235460889938309]], [[0.09027084726210906, 0.018042066041156376, -0.006115526596357018], [0.015608309557422533, 0.18589461292414283, 0.02853980876239227], [-0.05796092316300679, 0.035024727629889625, 0.12554953888457565]], [[0.08380539391672986, 0.014314160350593375, -0.007086975766619407], [0.00661785421893754, 0.17944366308333293, 0.023185786266198303], [-0.06197319753279472, 0.029596640148509695, 0.12293846683269477]], [[0.08889063648165199, 0.01702971854707433, -0.0064320139385671375], [0.012407220753061452, 0.18399217647582697, 0.02714283128000426], [-0.059173628835915405, 0.0333837829997594, 0.12480816682677291]], [[0.08827341424226279, 0.015867069587626178, -0.007026183857749452], [0.006714869051403366, 0.18069466386923053, 0.025187985405540375], [-0.060893103644066714, 0.030936202272032864, 0.12371422445095359]], [[0.08801600094803949, 0.013545886464299564, -0.007840062811590692], [-0.007129608225919715, 0.17618175668246222, 0.022365598906860174], [-0.06488787354101117, 0.02602005866798736, 0.1218297895594485]], [[0.08981755592598092, 0.01753989874851197, -0.006316689236956754], [0.01351519012437587, 0.184743847706484, 0.027810189807538136], [-0.058650191887593864, 0.03407572095954138, 0.12513711491136265]], [[0.08507415722612799, 0.014551348897696362, -0.007201056300216428], [0.005454620897769534, 0.17911087048259516, 0.023365333009401044], [-0.06198852495508585, 0.02950809737467474, 0.12294240378006613]], [[0.08387863993254047, 0.012718646309210902, -0.0074808798761579485], [-0.004274323164319978, 0.17702432032555662, 0.021667057079428655], [-0.06508544297469131, 0.02601216406958306, 0.12172844152488954]], [[0.08659596377053591, 0.014626190870974552, -0.0074789070422001], [0.0028638224904212473, 0.1779631239881958, 0.023159398727139728], [-0.06233986148890303, 0.02891053266775926, 0.12271737111061416]], [[0.08695846469144537, 0.016499419395957005, -0.0063572190794651], [0.013341963196417412, 0.18411526467634678, 0.026642395860943177], [-0.05936762613958966, 0.03321733044583206, 0.1246626880774439]], [[0.08651654201023207, 0.014489084224883668, -0.007553594097920124], [0.0022362138762506167, 0.17755212202697343, 0.02289992465161919], [-0.06252986236940802, 0.028635048398358013, 0.1225836667257234]], [[0.08797670769274818, 0.01692185727341546, -0.0063101352236116445], [0.013738016497063762, 0.18453116580579076, 0.027157310847899605], [-0.05901729559883633, 0.033660971829063, 0.12489000180203581]], [[0.08644401941787604, 0.014937024754714198, -0.007239911146273724], [0.004964277433138804, 0.17919970489475026, 0.023816471449877398], [-0.06180013577449058, 0.029711715709747333, 0.12308680579928293]], [[0.08674502981842121, 0.015085802751940925, -0.0072066447195555895], [0.005229553801297175, 0.17944002467101663, 0.024040080886862273], [-0.06165697526935049, 0.029905288006830545, 0.1231873807825892]], [[0.08949975725196557, 0.018364134790057954, -0.005781842267525799], [0.019376352111190015, 0.1876632304553598, 0.02921205914916296], [-0.05708501782469143, 0.03630158623194584, 0.1260364418530392]], [[0.08791757874162232, 0.017209743255700755, -0.006127307678762908], [0.01567122189073905, 0.18554064366882542, 0.027665016664137045], [-0.05849307149540118, 0.03441215322901756, 0.12520244642115558]], [[0.08766626864991808, 0.014602726770886513, -0.007727316246656651], [0.0006595640387623315, 0.1769026724314191, 0.022867317809929923], [-0.06269495964743844, 0.028330034498536636, 0.12248031300404508]], [[0.08943632756504591, 0.019599690950273304, -0.005120883353823908], [0.027499243191790465, 0.19144304062831533, 0.03106961511045828], [-0.054811294385116865, 0.03943080154122276, 0.12725213893848183]], [[0.08568152631203133, 0.013225676673947341, -0.007627181752134775], [-0.004483327982847178, 0.17675344302982124, 0.022034276280643885], [-0.0646914378114228, 0.026345228126808364, 0.12186184574860302]], [[0.08789665570275916, 0.01745662319976502, -0.00597937049335572], [0.017280654877027464, 0.18636931075341204, 0.02808522092278857], [-0.05804909979838675, 0.03504320734550119, 0.12546218571012818]]], "points_km": [[-686.2043296757064, -4750.182023959525, 4189.813284286794], [-619.5272542607681, -4693.11701651011, 4263.857367521966], [-481.70201938026224, -4590.7959810974135, 4391.149783879481], [-581.2478569278172, -4673.186252197914, 4291.051407415814], [-785.228895696977, -4677.296898714286, 4253.933509428682], [-633.8469517404764, -4609.245494222504, 4352.325242414548], [-644.3374586737816, -4829.084636001121, 4105.412502744119], [-747.0170003118155, -4612.22225253392, 4331.167567120448], [-526.0911407543155, -4742.506200362858, 4221.552327182464], [-795.3967329725089, -4789.038918953261, 4125.7837158445], [-655.4973006542069, -4640.5960198362645, 4315.649762146468], [-594.5322350720477, -4565.167501176856, 4404.022945859718], [-658.4028818832094, -4775.461095178116, 4165.4673175489115], [-577.9544800294344, -4659.987585973334, 4305.824580447784], [-526.9383548435443, -4765.3224449586305, 4195.673839297841], [-424.12504012726345, -4642.395254545258, 4342.5712718287905], [-696.388143682189, -4615.548204819131, 4336.0580395481065], [-567.0979796065928, -4784.232728657291, 4168.831740376496], [-526.3174155074959, -4605.136140611893, 4370.966953039534], [-696.0805101158578, -4635.443900667961, 4314.83171945292], [-811.8478912864083, -4608.921908380006, 4323.006227600026], [-414.72529603060303, -4619.586438116537, 4367.729967569206]], "trends": [[20.586724593263746, 0.40084462889755856, 0.2238954801829371, -0.07445007569110186], [-8.201183333792903, 0.021504142673961918, 0.09493836692074001, 0.08341215399081824], [0.7893588189408731, 0.03656239764416538, 0.10155765515280049, -0.16243818974473825]], "trend_covariances": [[[0.01914024166098629, -0.0001066227122718605, 0.00019477610906574802, -0.00011502930960289364], [-0.0001066227122718605, 0.008532541130615391, -4.75511480304668e-05, 0.00015155910457537977], [0.00019477610906574802, -4.75511480304668e-05, 0.008404075983729841, 5.616291043756606e-05], [-0.00011502930960289364, 0.00015155910457537977, 5.616291043756606e-05, 0.008644623106079892]], [[0.04368740641313586, -0.0007324998505088108, 0.000530025780057222, -0.00038846116687724596], [-0.0007324998505088108, 0.03854409984992447, -0.00015573068308429646, 0.0006865479497612092], [0.000530025780057222, -0.00015573068308429646, 0.03730645880064145, 0.0005337685953453597], [-0.00038846116687724596, 0.0006865479497612092, 0.0005337685953453597, 0.03862471583022638]], [[0.029036828238932333, -7.488260774425079e-05, 4.408434380489349e-05, 5.260211340191835e-06], [-7.488260774425079e-05, 0.022523174162686985, -0.00012201151964896362, 0.0002442223403787061], [4.408434380489349e-05, -0.00012201151964896362, 0.022145453163840968, 7.336686902285466e-05], [5.260211340191835e-06, 0.0002442223403787061, 7.336686902285466e-05, 0.02260935703583621]]], "storms": [0.05951551686781578, 620408.3875121257, 1.9999998510897847], "fields": [[[0.00026936149440744453, 0.00026351667770943934, 0.00025926200032779217], [0.3385214854738657, 1.0044286058605825, 1.0006527197112196]], [[0.001157062143307517, 0.0011568817586259138, 0.0011361300244374407], [0.3400244332834904, 0.9897278212506662, 0.9982716358007234]], [[0.0006460009150000446, 0.0006446262039488286, 0.0006462057866803937], [0.3284905469163269, 1.0082279735692667, 1.0023939020392574]]], "misfit": 0.021473120111188276}');
INSERT INTO public.rf_fit_numbers VALUES (20, 0, 'idf', 1, '{"observed": [["precipitation", 60, "mm"], ["precipitation", 360, "mm"], ["precipitation", 1440, "mm"]], "network": [[60.0, 360.0, 1440.0], [264.0, 264.0, 264.0], [[1.0, 0.9351001040914989, 0.9447812137601531], [0.9351001040914989, 0.9999999999999999, 0.9330672167221182], [0.9447812137601531, 0.9330672167221182, 0.9999999999999999]]], "index_errors": [{"G00": 0.08678738477018226, "G01": 0.08678738477018226, "G02": 0.08678738477018226, "G03": 0.08678738477018226, "G04": 0.08678738477018226, "G05": 0.08678738477018226, "G06": 0.08678738477018226, "G07": 0.08678738477018226, "G08": 0.08678738477018226, "G09": 0.08678738477018226, "G10": 0.08678738477018226, "G11": 0.08678738477018226, "G12": 0.08678738477018226, "G13": 0.08678738477018226, "G14": 0.08678738477018226, "G15": 0.08678738477018226, "G16": 0.08678738477018226, "G17": 0.08678738477018226, "G18": 0.08678738477018226, "G19": 0.08678738477018226, "G20": 0.08678738477018226, "G21": 0.08678738477018226}, {"G00": 0.08691116018645695, "G01": 0.08691116018645695, "G02": 0.08691116018645695, "G03": 0.08691116018645695, "G04": 0.08691116018645695, "G05": 0.08691116018645695, "G06": 0.08691116018645695, "G07": 0.08691116018645695, "G08": 0.08691116018645695, "G09": 0.08691116018645695, "G10": 0.08691116018645695, "G11": 0.08691116018645695, "G12": 0.08691116018645695, "G13": 0.08691116018645695, "G14": 0.08691116018645695, "G15": 0.08691116018645695, "G16": 0.08691116018645695, "G17": 0.08691116018645695, "G18": 0.08691116018645695, "G19": 0.08691116018645695, "G20": 0.08691116018645695, "G21": 0.08691116018645695}, {"G00": 0.08865574066109833, "G01": 0.08865574066109833, "G02": 0.08865574066109833, "G03": 0.08865574066109833, "G04": 0.08865574066109833, "G05": 0.08865574066109833, "G06": 0.08865574066109833, "G07": 0.08865574066109833, "G08": 0.08865574066109833, "G09": 0.08865574066109833, "G10": 0.08865574066109833, "G11": 0.08865574066109833, "G12": 0.08865574066109833, "G13": 0.08865574066109833, "G14": 0.08865574066109833, "G15": 0.08865574066109833, "G16": 0.08865574066109833, "G17": 0.08865574066109833, "G18": 0.08865574066109833, "G19": 0.08865574066109833, "G20": 0.08865574066109833, "G21": 0.08865574066109833}]}');
INSERT INTO public.rf_fit_numbers VALUES (26, 0, 'bulletin17c', 7, '{"n": 25, "mean": 2.545113480819391, "sd": 0.11501494881196174, "skew": -0.2852901454155834, "station_skew": -0.2852901454155834, "low_outlier_threshold": 0.0, "n_low_outliers": 0, "limit_grid": [[1.0], [[2.545113480819391, 0.01322843845021818, -0.2852901454155834]], [[[2.561664122638301, 0.018336351496145466, 0.02867928742135284], [2.561664122638301, 0.018336351496145466, -0.8308208629113331], [2.516551541140213, 0.018336351496145466, 0.08855743366370672], [2.516551541140213, 0.018336351496145466, -0.7709427166689792], [2.5710584620979815, 0.010346295859826578, 0.1629570066612191], [2.5710584620979815, 0.010346295859826578, -0.6965431436714669], [2.5259458805998936, 0.010346295859826578, 0.22283515290357303], [2.5259458805998936, 0.010346295859826578, -0.6366649974291129]]], [[0.09017905261168618, 0.09017905261168618, 0.09017905261168618, 0.09017905261168618, 0.15982094738831382, 0.15982094738831382, 0.15982094738831382, 0.15982094738831382]], [[[[2.590318981061658, 0.025204014993346097, 0.46721373057729915], [2.590318981061658, 0.025204014993346097, -0.35805802947900917], [2.536208305323125, 0.025204014993346097, 0.48495069317912015], [2.536208305323125, 0.025204014993346097, -0.34032106687718816], [2.587804966084902, 0.01440989994235366, 0.4125693121809476], [2.587804966084902, 0.01440989994235366, -0.4127024478753607], [2.5336942903463693, 0.01440989994235366, 0.4303062747827686], [2.5336942903463693, 0.01440989994235366, -0.3949654852735397]], [[2.5673096361079, 0.027060041682937207, -0.7304506683801719], [2.5673096361079, 0.027060041682937207, -1.779890033826002], [2.5197662407141608, 0.027060041682937207, -0.36196173179817775], [2.5197662407141608, 0.027060041682937207, -1.4114010972440076], [2.594724065800599, 0.013866145588309283, -0.3673106878744907], [2.594724065800599, 0.013866145588309283, -1.4167500533203208], [2.54718067040686, 0.013866145588309283, 0.001178248707503493], [2.54718067040686, 0.013866145588309283, -1.0482611167383267]], [[2.545818410806943, 0.025214572819016803, 0.518815256309362], [2.545818410806943, 0.025214572819016803, -0.3082410185495625], [2.4917594072429496, 0.025214572819016803, 0.5386580229829876], [2.4917594072429496, 0.025214572819016803, -0.2883982518759368], [2.542302713469832, 0.014406451117672803, 0.47693698882268815], [2.542302713469832, 0.014406451117672803, -0.35011928603623627], [2.4882437099058388, 0.014406451117672803, 0.4967797554963138], [2.4882437099058388, 0.014406451117672803, -0.3302765193626106]], [[2.5235535753873695, 0.02680574122318348, -0.6440346053735581], [2.5235535753873695, 0.02680574122318348, -1.669929578051152], [2.475332884773968, 0.02680574122318348, -0.3215205557877492], [2.475332884773968, 0.02680574122318348, -1.347415528465343], [2.5495549506721287, 0.013933881461038838, -0.3024082329098553], [2.5495549506721287, 0.013933881461038838, -1.3283032055874493], [2.5013342600587274, 0.013933881461038838, 0.02010581667595357], [2.5013342600587274, 0.013933881461038838, -1.0057891560016403]], [[2.59434605108211, 0.014256346703389225, 0.6147721571625093], [2.59434605108211, 0.014256346703389225, -0.22084136846427077], [2.5539253247216207, 0.014256346703389225, 0.6448508393791355], [2.5539253247216207, 0.014256346703389225, -0.1907626862476447], [2.589516254989473, 0.008119407300886533, 0.5377903092286631], [2.589516254989473, 0.008119407300886533, -0.29782321639811704], [2.549095528628983, 0.008119407300886533, 0.5678689914452892], [2.549095528628983, 0.008119407300886533, -0.26774453418149097]], [[2.5776343036856786, 0.014960551089414988, -0.5376619457071594], [2.5776343036856786, 0.014960551089414988, -1.534473953504209], [2.5407777744431335, 0.014960551089414988, -0.26861314173125356], [2.5407777744431335, 0.014960551089414988, -1.2654251495283029], [2.5957513442772906, 0.007907423719787733, -0.2243082433401118], [2.5957513442772906, 0.007907423719787733, -1.2211202511371613], [2.5588948150347455, 0.007907423719787733, 0.044740560635794124], [2.5588948150347455, 0.007907423719787733, -0.9520714471612552]], [[2.55022637371694, 0.014292154203041044, 0.6915124094799112], [2.55022637371694, 0.014292154203041044, -0.15437214365022273], [2.5100304620753264, 0.014292154203041044, 0.7341813200323393], [2.5100304620753264, 0.014292154203041044, -0.11170323309779456], [2.543671112517704, 0.008107838257260455, 0.586394956686358], [2.543671112517704, 0.008107838257260455, -0.2594895964437759], [2.5034752008760903, 0.008107838257260455, 0.6290638672387862], [2.5034752008760903, 0.008107838257260455, -0.21682068589134773]], [[2.533619838065438, 0.014839362361633827, -0.4528953303742934], [2.533619838065438, 0.014839362361633827, -1.4266795185454337], [2.496256513083708, 0.014839362361633827, -0.2237426889002827], [2.496256513083708, 0.014839362361633827, -1.1975268770714231], [2.5505186276375658, 0.007941704296400055, -0.1634434448474788], [2.5505186276375658, 0.007941704296400055, -1.137227633018619], [2.5131553026558358, 0.007941704296400055, 0.06570919662653185], [2.5131553026558358, 0.007941704296400055, -0.9080749915446085]]]], [[[0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505], [0.08470215840293545, 0.08470215840293545, 0.08470215840293545, 0.08470215840293545, 0.16529784159706457, 0.16529784159706457, 0.16529784159706457, 0.16529784159706457], [0.09090155734423255, 0.09090155734423255, 0.09090155734423255, 0.09090155734423255, 0.15909844265576745, 0.15909844265576745, 0.15909844265576745, 0.15909844265576745], [0.08550571006168871, 0.08550571006168871, 0.08550571006168871, 0.08550571006168871, 0.16449428993831128, 0.16449428993831128, 0.16449428993831128, 0.16449428993831128], [0.09071657763281411, 0.09071657763281411, 0.09071657763281411, 0.09071657763281411, 0.1592834223671859, 0.1592834223671859, 0.1592834223671859, 0.1592834223671859], [0.08644648012955614, 0.08644648012955614, 0.08644648012955614, 0.08644648012955614, 0.16355351987044386, 0.16355351987044386, 0.16355351987044386, 0.16355351987044386], [0.09048929672219325, 0.09048929672219325, 0.09048929672219325, 0.09048929672219325, 0.15951070327780675, 0.15951070327780675, 0.15951070327780675, 0.15951070327780675], [0.08715246322321966, 0.08715246322321966, 0.08715246322321966, 0.08715246322321966, 0.16284753677678032, 0.16284753677678032, 0.16284753677678032, 0.16284753677678032]]]]}');
INSERT INTO public.rf_fit_numbers VALUES (27, 0, 'bulletin17c', 7, '{"n": 25, "mean": 3.0809796033107624, "sd": 0.17909335394398854, "skew": -0.04248398172975661, "station_skew": -0.04248398172975661, "low_outlier_threshold": 0.0, "n_low_outliers": 0, "limit_grid": [[0.8358653828590044, 0.1641346171409956], [[3.0809796033107624, 0.032074429426906755, -0.06324555], [3.0809796033107624, 0.032074429426906755, 0.06324555]], [[[3.1146470400330437, 0.04408752746415861, 0.3214891256610359], [3.1146470400330437, 0.04408752746415861, -0.5037826404608495], [3.043081168512553, 0.04408752746415861, 0.33922608826292394], [3.043081168512553, 0.04408752746415861, -0.4860456778589614], [3.117972034045251, 0.025206176858409826, 0.3514034386337044], [3.117972034045251, 0.025206176858409826, -0.473868327488181], [3.0464061625247605, 0.025206176858409826, 0.36914040123559244], [3.0464061625247605, 0.025206176858409826, -0.4561313648862929]], [[3.1188780381089716, 0.04408752746415861, 0.486045677858922], [3.1188780381089716, 0.04408752746415861, -0.33922608826269524], [3.047312166588481, 0.04408752746415861, 0.503782640460607], [3.047312166588481, 0.04408752746415861, -0.3214891256610103], [3.1155530440967643, 0.025206176858409826, 0.4561313648862644], [3.1155530440967643, 0.025206176858409826, -0.36914040123535286], [3.0439871725762737, 0.025206176858409826, 0.4738683274879493], [3.0439871725762737, 0.025206176858409826, -0.3514034386336679]]], [[0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505], [0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505]], [[[[3.1679048826044567, 0.061256020989563106, 0.816626688068951], [3.1679048826044567, 0.061256020989563106, -0.05198341983438576], [3.0859625844843173, 0.061256020989563106, 0.8883545382773699], [3.0859625844843173, 0.061256020989563106, 0.019744430374033117], [3.1487110384275945, 0.03443599905495131, 0.6655708912832475], [3.1487110384275945, 0.03443599905495131, -0.2030392166200891], [3.0667687403074555, 0.03443599905495131, 0.7372987414916665], [3.0667687403074555, 0.03443599905495131, -0.13131136641167024]], [[3.1357479506714525, 0.062245256035300664, -0.26760447774302815], [3.1357479506714525, 0.062245256035300664, -1.1927267148761809], [3.0563934843243343, 0.062245256035300664, -0.11615151842792815], [3.0563934843243343, 0.062245256035300664, -1.041273755561081], [3.1645102648580354, 0.03413106426835311, -0.03433823819235604], [3.1645102648580354, 0.03413106426835311, -0.9594604753255088], [3.0851557985109173, 0.03413106426835311, 0.11711472112274401], [3.0851557985109173, 0.03413106426835311, -0.8080075160104088]], [[3.0968704339607456, 0.0613333043747964, 0.8389019711967118], [3.0968704339607456, 0.0613333043747964, -0.034469216276832804], [3.0151453308085485, 0.0613333043747964, 0.916930994498067], [3.0151453308085485, 0.0613333043747964, 0.0435598070245225], [3.076691066538439, 0.034411623257202276, 0.6796664241340928], [3.076691066538439, 0.034411623257202276, -0.1937047633394517], [2.994965963386242, 0.034411623257202276, 0.7576954474354483], [2.994965963386242, 0.034411623257202276, -0.11567574003809639]], [[3.0649048722615424, 0.062130188143612326, -0.24317207707613775], [3.0649048722615424, 0.062130188143612326, -1.1621698422003013], [2.9852694487654934, 0.062130188143612326, -0.1008904492792253], [2.9852694487654934, 0.062130188143612326, -1.0198882144033887], [3.0927938925183875, 0.03416576080737674, -0.017684833100169883], [3.0927938925183875, 0.03416576080737674, -0.9366825982243333], [3.0131584690223385, 0.03416576080737674, 0.12459679469674262], [3.0131584690223385, 0.03416576080737674, -0.7944009704274209]], [[3.158915154904011, 0.03509780904306868, 0.8541503408092858], [3.158915154904011, 0.03509780904306868, -0.022596363606988024], [3.0972370161441725, 0.03509780904306868, 0.9366921280066262], [3.0972370161441725, 0.03509780904306868, 0.059945423590352376], [3.143150119389539, 0.019664204709816335, 0.6893166195822916], [3.143150119389539, 0.019664204709816335, -0.18743008483398216], [3.0814719806297006, 0.019664204709816335, 0.771858406779632], [3.0814719806297006, 0.019664204709816335, -0.10488829763664176]], [[3.1348505892880394, 0.035477876111832486, -0.22643872951075997], [3.1348505892880394, 0.035477876111832486, -1.141295796463957], [3.0744923430363693, 0.035477876111832486, -0.09028304424468236], [3.0744923430363693, 0.035477876111832486, -1.0051401111978793], [3.155479235381665, 0.01954688349992329, -0.006324819811626359], [3.155479235381665, 0.01954688349992329, -0.9211818867648233], [3.095120989129995, 0.01954688349992329, 0.12983086545445133], [3.095120989129995, 0.01954688349992329, -0.7850262014987457]], [[3.0877384497255873, 0.03514596107051764, 0.8762918102356353], [3.0877384497255873, 0.03514596107051764, -0.005520267697383396], [3.0262353488858733, 0.03514596107051764, 0.9656765484088748], [3.0262353488858733, 0.03514596107051764, 0.08386447047585621], [3.0712423194888463, 0.019649122024021394, 0.7033318897141173], [3.0712423194888463, 0.019649122024021394, -0.17848018821890133], [3.0097392186491323, 0.019649122024021394, 0.792716627887357], [3.0097392186491323, 0.019649122024021394, -0.08909545004566166]], [[3.063836362125326, 0.03541596829535301, -0.20212474022305693], [3.063836362125326, 0.03541596829535301, -1.111050148185567], [3.0032723823581025, 0.03541596829535301, -0.07464041215985351], [3.0032723823581025, 0.03541596829535301, -0.9835658201223637], [3.0837881875797835, 0.019565727030132162, 0.010117454437431284], [3.0837881875797835, 0.019565727030132162, -0.8988079535250789], [3.02322420781256, 0.019565727030132162, 0.1376017825006347], [3.02322420781256, 0.019565727030132162, -0.7713236254618755]]], [[[3.1766897578560305, 0.06213018814361207, 1.0198882144033408], [3.1766897578560305, 0.06213018814361207, 0.10089044927919094], [3.097054334359981, 0.06213018814361207, 1.1621698422002331], [3.097054334359981, 0.06213018814361207, 0.24317207707608343], [3.148800737599187, 0.034165760807376815, 0.7944009704273904], [3.148800737599187, 0.034165760807376815, -0.12459679469675927], [3.0691653141031376, 0.034165760807376815, 0.936682598224283], [3.0691653141031376, 0.034165760807376815, 0.01768483310013319]], [[3.146813875812986, 0.06133330437479538, -0.04355980702421486], [3.146813875812986, 0.06133330437479538, -0.9169309944976969], [3.065088772660786, 0.06133330437479538, 0.03446921627705729], [3.065088772660786, 0.06133330437479538, -0.8389019711964247], [3.16699324323528, 0.0344116232572026, 0.11567574003829839], [3.16699324323528, 0.0344116232572026, -0.7576954474351836], [3.08526814008308, 0.0344116232572026, 0.19370476333957048], [3.08526814008308, 0.0344116232572026, -0.6796664241339114]], [[3.1055657222971846, 0.062245256035299054, 1.0412737555607885], [3.1055657222971846, 0.062245256035299054, 0.11615151842772092], [3.0262112559500625, 0.062245256035299054, 1.1927267148757608], [3.0262112559500625, 0.062245256035299054, 0.2676044777426929], [3.0768034081106133, 0.0341310642683536, 0.8080075160102234], [3.0768034081106133, 0.0341310642683536, -0.11711472112284427], [2.997448941763491, 0.0341310642683536, 0.9594604753251954], [2.997448941763491, 0.0341310642683536, 0.034338238192127724]], [[3.0759966221372084, 0.061256020989562995, -0.019744430373998978], [3.0759966221372084, 0.061256020989562995, -0.888354538277329], [2.994054324017069, 0.061256020989562995, 0.05198341983441124], [2.994054324017069, 0.061256020989562995, -0.8166266880689188], [3.0951904663140692, 0.034435999054951344, 0.13131136641169278], [3.0951904663140692, 0.034435999054951344, -0.7372987414916372], [3.0132481681939294, 0.034435999054951344, 0.20303921662010294], [3.0132481681939294, 0.034435999054951344, -0.6655708912832271]], [[3.1586868242634214, 0.035415968295352915, 0.9835658201223296], [3.1586868242634214, 0.035415968295352915, 0.07464041215982781], [3.098122844496198, 0.035415968295352915, 1.1110501481855195], [3.098122844496198, 0.035415968295352915, 0.20212474022301763], [3.1387349988089657, 0.01956572703013219, 0.7713236254618538], [3.1387349988089657, 0.01956572703013219, -0.13760178250064792], [3.0781710190417417, 0.01956572703013219, 0.8988079535250435], [3.0781710190417417, 0.01956572703013219, -0.010117454437458206]], [[3.135723857735659, 0.03514596107051697, -0.08386447047553192], [3.135723857735659, 0.03514596107051697, -0.965676548408482], [3.0742207568959423, 0.03514596107051697, 0.005520267697612935], [3.0742207568959423, 0.03514596107051697, -0.8762918102353372], [3.1522199879723902, 0.019649122024021602, 0.08909545004587621], [3.1522199879723902, 0.019649122024021602, -0.7927166278870739], [3.090716887132674, 0.019649122024021602, 0.178480188219021], [3.090716887132674, 0.019649122024021602, -0.7033318897139291]], [[3.087466863585151, 0.03547787611183166, 1.005140111197599], [3.087466863585151, 0.03547787611183166, 0.09028304424448069], [3.027108617333478, 0.03547787611183166, 1.1412957964635606], [3.027108617333478, 0.03547787611183166, 0.22643872951044236], [3.0668382174915343, 0.01954688349992354, 0.785026201498567], [3.0668382174915343, 0.01954688349992354, -0.12983086545455141], [3.0064799712398615, 0.01954688349992354, 0.9211818867645285], [3.0064799712398615, 0.01954688349992354, 0.006324819811410254]], [[3.0647221904773536, 0.03509780904306859, -0.05994542359030319], [3.0647221904773536, 0.03509780904306859, -0.9366921280065654], [3.0030440517175143, 0.03509780904306859, 0.02259636360702244], [3.0030440517175143, 0.03509780904306859, -0.8541503408092397], [3.080487225991824, 0.019664204709816363, 0.10488829763667384], [3.080487225991824, 0.019664204709816363, -0.7718584067795884], [3.018809087231985, 0.019664204709816363, 0.18743008483399953], [3.018809087231985, 0.019664204709816363, -0.6893166195822626]]]], [[[0.08996570204843682, 0.08996570204843682, 0.08996570204843682, 0.08996570204843682, 0.16003429795156318, 0.16003429795156318, 0.16003429795156318, 0.16003429795156318], [0.08853591878382586, 0.08853591878382586, 0.08853591878382586, 0.08853591878382586, 0.16146408121617414, 0.16146408121617414, 0.16146408121617414, 0.16146408121617414], [0.08985234024476314, 0.08985234024476314, 0.08985234024476314, 0.08985234024476314, 0.16014765975523687, 0.16014765975523687, 0.16014765975523687, 0.16014765975523687], [0.08869989127155753, 0.08869989127155753, 0.08869989127155753, 0.08869989127155753, 0.16130010872844247, 0.16130010872844247, 0.16130010872844247, 0.16130010872844247], [0.0897711906585081, 0.0897711906585081, 0.0897711906585081, 0.0897711906585081, 0.16022880934149192, 0.16022880934149192, 0.16022880934149192, 0.16022880934149192], [0.08880949066312319, 0.08880949066312319, 0.08880949066312319, 0.08880949066312319, 0.1611905093368768, 0.1611905093368768, 0.1611905093368768, 0.1611905093368768], [0.08964819886357495, 0.08964819886357495, 0.08964819886357495, 0.08964819886357495, 0.16035180113642505, 0.16035180113642505, 0.16035180113642505, 0.16035180113642505], [0.08896473141790809, 0.08896473141790809, 0.08896473141790809, 0.08896473141790809, 0.1610352685820919, 0.1610352685820919, 0.1610352685820919, 0.1610352685820919]], [[0.08869989127155789, 0.08869989127155789, 0.08869989127155789, 0.08869989127155789, 0.1613001087284421, 0.1613001087284421, 0.1613001087284421, 0.1613001087284421], [0.08985234024476463, 0.08985234024476463, 0.08985234024476463, 0.08985234024476463, 0.16014765975523537, 0.16014765975523537, 0.16014765975523537, 0.16014765975523537], [0.08853591878382816, 0.08853591878382816, 0.08853591878382816, 0.08853591878382816, 0.16146408121617184, 0.16146408121617184, 0.16146408121617184, 0.16146408121617184], [0.08996570204843699, 0.08996570204843699, 0.08996570204843699, 0.08996570204843699, 0.16003429795156301, 0.16003429795156301, 0.16003429795156301, 0.16003429795156301], [0.08896473141790831, 0.08896473141790831, 0.08896473141790831, 0.08896473141790831, 0.1610352685820917, 0.1610352685820917, 0.1610352685820917, 0.1610352685820917], [0.08964819886357664, 0.08964819886357664, 0.08964819886357664, 0.08964819886357664, 0.16035180113642336, 0.16035180113642336, 0.16035180113642336, 0.16035180113642336], [0.08880949066312525, 0.08880949066312525, 0.08880949066312525, 0.08880949066312525, 0.16119050933687473, 0.16119050933687473, 0.16119050933687473, 0.16119050933687473], [0.08977119065850833, 0.08977119065850833, 0.08977119065850833, 0.08977119065850833, 0.16022880934149167, 0.16022880934149167, 0.16022880934149167, 0.16022880934149167]]]]}');
INSERT INTO public.rf_fit_numbers VALUES (28, 0, 'bulletin17c', 7, '{"n": 66, "mean": 2.274290970232056, "sd": 0.10752184575646032, "skew": 1.8435178926681197, "station_skew": 1.8435178926681197, "low_outlier_threshold": 0.0, "n_low_outliers": 0, "limit_grid": [[1.0], [[2.274290970232056, 0.011560947314876042, 1.8435178926681197]], [[[2.3081044457677353, 0.017196322108984013, 2.1886570246360044], [2.3081044457677353, 0.017196322108984013, 0.7213766829756716], [2.2751720328711262, 0.017196322108984013, 3.0520881679528835], [2.2751720328711262, 0.017196322108984013, 1.584807826292551], [2.281973297635919, 0.008707446264525303, 2.1235605905946655], [2.281973297635919, 0.008707446264525303, 0.6562802489343329], [2.2490408847393097, 0.008707446264525303, 2.9869917339115446], [2.2490408847393097, 0.008707446264525303, 1.519711392251212]]], [[0.08403648205708594, 0.08403648205708594, 0.08403648205708594, 0.08403648205708594, 0.16596351794291406, 0.16596351794291406, 0.16596351794291406, 0.16596351794291406]], [[[[2.346636349251164, 0.024565592424933873, 2.4796627485748943], [2.346636349251164, 0.024565592424933873, 0.9166194186347254], [2.306439089191906, 0.024565592424933873, 3.367962809953195], [2.306439089191906, 0.024565592424933873, 1.8049194800130264], [2.318277105223872, 0.013228108840322838, 2.5509958283576672], [2.318277105223872, 0.013228108840322838, 0.9879524984174985], [2.2780798451646143, 0.013228108840322838, 3.439295889735968], [2.2780798451646143, 0.013228108840322838, 1.8762525597957995]], [[2.342699306425044, 0.023135684465943968, 1.1058681188995538], [2.342699306425044, 0.023135684465943968, 0.0940042915452185], [2.2955710298291176, 0.023135684465943968, 1.423355127337354], [2.2955710298291176, 0.023135684465943968, 0.4114912999830187], [2.325144506703366, 0.01368350959884901, 1.0465023641208986], [2.325144506703366, 0.01368350959884901, 0.034638536766563255], [2.278016230107439, 0.01368350959884901, 1.3639893725586987], [2.278016230107439, 0.01368350959884901, 0.35212554520436345]], [[2.3145365101988653, 0.024817651115278797, 3.351510301004117], [2.3145365101988653, 0.024817651115278797, 1.8160227807937492], [2.2743446465764507, 0.024817651115278797, 4.228026665185589], [2.2743446465764507, 0.024817651115278797, 2.6925391449752216], [2.2850534599712704, 0.013156157220950825, 3.3975107662236903], [2.2850534599712704, 0.013156157220950825, 1.8620232460133228], [2.244861596348856, 0.013156157220950825, 4.2740271304051625], [2.244861596348856, 0.013156157220950825, 2.738539610194795]], [[2.3145365101988653, 0.024817651115278797, 1.8842299593437841], [2.3145365101988653, 0.024817651115278797, 0.3487424391334166], [2.2743446465764507, 0.024817651115278797, 2.7607463235252565], [2.2743446465764507, 0.024817651115278797, 1.2252588033148888], [2.2850534599712704, 0.013156157220950825, 1.9302304245633577], [2.2850534599712704, 0.013156157220950825, 0.3947429043529902], [2.244861596348856, 0.013156157220950825, 2.80674678874483], [2.244861596348856, 0.013156157220950825, 1.2712592685344624]], [[2.3120794636604147, 0.013238333758372411, 2.507626082910135], [2.3120794636604147, 0.013238333758372411, 1.0703742930157025], [2.283478355132409, 0.013238333758372411, 3.381279717795643], [2.283478355132409, 0.013238333758372411, 1.9440279279012107], [2.288528632617155, 0.0064871767983912445, 2.355246086924529], [2.288528632617155, 0.0064871767983912445, 0.9179942970300967], [2.2599275240891488, 0.0064871767983912445, 3.2288997218100377], [2.2599275240891488, 0.0064871767983912445, 1.7916479319156053]], [[2.3087728532620817, 0.012277409191894413, 1.1858575189176936], [2.3087728532620817, 0.012277409191894413, 0.1725170800707826], [2.274642520311996, 0.012277409191894413, 1.4325046047452736], [2.274642520311996, 0.012277409191894413, 0.4191641658983625], [2.2936898378647004, 0.0067459058827841695, 0.9592795324933356], [2.2936898378647004, 0.0067459058827841695, -0.05406090635357552], [2.2595595049146153, 0.0067459058827841695, 1.2059266183209156], [2.2595595049146153, 0.0067459058827841695, 0.19258617947400436]], [[2.2795896281085164, 0.013427776571045356, 3.397441196149317], [2.2795896281085164, 0.013427776571045356, 1.9713535424596709], [2.2509588483199408, 0.013427776571045356, 4.283777852436437], [2.2509588483199408, 0.013427776571045356, 2.8576901987467904], [2.255567525425236, 0.006442635792991013, 3.189419964314061], [2.255567525425236, 0.006442635792991013, 1.7633323106244148], [2.22693674563666, 0.006442635792991013, 4.07575662060118], [2.22693674563666, 0.006442635792991013, 2.649668966911534]], [[2.2795896281085164, 0.013427776571045356, 1.9301608544889846], [2.2795896281085164, 0.013427776571045356, 0.5040732007993383], [2.2509588483199408, 0.013427776571045356, 2.816497510776104], [2.2509588483199408, 0.013427776571045356, 1.3904098570864576], [2.255567525425236, 0.006442635792991013, 1.7221396226537284], [2.255567525425236, 0.006442635792991013, 0.29605196896408215], [2.22693674563666, 0.006442635792991013, 2.6084762789408478], [2.22693674563666, 0.006442635792991013, 1.1823886252512015]]]], [[[0.08750207308011981, 0.08750207308011981, 0.08750207308011981, 0.08750207308011981, 0.1624979269198802, 0.1624979269198802, 0.1624979269198802, 0.1624979269198802], [0.09291016510824018, 0.09291016510824018, 0.09291016510824018, 0.09291016510824018, 0.15708983489175982, 0.15708983489175982, 0.15708983489175982, 0.15708983489175982], [0.08661336456211416, 0.08661336456211416, 0.08661336456211416, 0.08661336456211416, 0.16338663543788584, 0.16338663543788584, 0.16338663543788584, 0.16338663543788584], [0.08661336456211416, 0.08661336456211416, 0.08661336456211416, 0.08661336456211416, 0.16338663543788584, 0.16338663543788584, 0.16338663543788584, 0.16338663543788584], [0.08221811014375574, 0.08221811014375574, 0.08221811014375574, 0.08221811014375574, 0.16778188985624426, 0.16778188985624426, 0.16778188985624426, 0.16778188985624426], [0.08865313243646294, 0.08865313243646294, 0.08865313243646294, 0.08865313243646294, 0.16134686756353706, 0.16134686756353706, 0.16134686756353706, 0.16134686756353706], [0.08105815414092254, 0.08105815414092254, 0.08105815414092254, 0.08105815414092254, 0.16894184585907746, 0.16894184585907746, 0.16894184585907746, 0.16894184585907746], [0.08105815414092254, 0.08105815414092254, 0.08105815414092254, 0.08105815414092254, 0.16894184585907746, 0.16894184585907746, 0.16894184585907746, 0.16894184585907746]]]]}');
INSERT INTO public.rf_fit_numbers VALUES (29, 0, 'bulletin17c', 7, '{"n": 25, "mean": 3.1948285072641345, "sd": 0.1970422573887618, "skew": -0.038370907126844926, "station_skew": -0.038370907126844926, "low_outlier_threshold": 0.0, "n_low_outliers": 0, "limit_grid": [[0.8033486713835591, 0.1966513286164408], [[3.1948285072641345, 0.03882565119685905, -0.06324555], [3.1948285072641345, 0.03882565119685905, 0.06324555]], [[[3.2318701259850973, 0.05336733946760169, 0.3214891256610359], [3.2318701259850973, 0.05336733946760169, -0.5037826404608495], [3.153131855882669, 0.05336733946760169, 0.33922608826292394], [3.153131855882669, 0.05336733946760169, -0.4860456778589614], [3.235528354007195, 0.03051172688640219, 0.3514034386337044], [3.235528354007195, 0.03051172688640219, -0.473868327488181], [3.1567900839047667, 0.03051172688640219, 0.36914040123559244], [3.1567900839047667, 0.03051172688640219, -0.4561313648862929]], [[3.2365251586456, 0.05336733946760169, 0.486045677858922], [3.2365251586456, 0.05336733946760169, -0.33922608826269524], [3.1577868885431717, 0.05336733946760169, 0.503782640460607], [3.1577868885431717, 0.05336733946760169, -0.3214891256610103], [3.2328669306235023, 0.03051172688640219, 0.4561313648862644], [3.2328669306235023, 0.03051172688640219, -0.36914040123535286], [3.154128660521074, 0.03051172688640219, 0.4738683274879493], [3.154128660521074, 0.03051172688640219, -0.3514034386336679]]], [[0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505], [0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505]], [[[[3.2904655193530084, 0.07414956235053491, 0.816626688068951], [3.2904655193530084, 0.07414956235053491, -0.05198341983438587], [3.2003108874716664, 0.07414956235053491, 0.8883545382773699], [3.2003108874716664, 0.07414956235053491, 0.019744430374033006], [3.2693480501600427, 0.04168429842126259, 0.6655708912832476], [3.2693480501600427, 0.04168429842126259, -0.20303921662008922], [3.1791934182787007, 0.04168429842126259, 0.7372987414916665], [3.1791934182787007, 0.04168429842126259, -0.13131136641167035]], [[3.2550857896241343, 0.07534701762951473, -0.26760447774302804], [3.2550857896241343, 0.07534701762951473, -1.1927267148761809], [3.1677783444365986, 0.07534701762951473, -0.11615151842792809], [3.1677783444365986, 0.07534701762951473, -1.041273755561081], [3.286730689840932, 0.041315179098681015, -0.034338238192355985], [3.286730689840932, 0.041315179098681015, -0.9594604753255089], [3.199423244653396, 0.041315179098681015, 0.11711472112274401], [3.199423244653396, 0.041315179098681015, -0.8080075160104089]], [[3.212311931825129, 0.07424311281462714, 0.8389019711967118], [3.212311931825129, 0.07424311281462714, -0.034469216276832804], [3.1223962623945667, 0.07424311281462714, 0.916930994498067], [3.1223962623945667, 0.07424311281462714, 0.0435598070245225], [3.190110169325265, 0.04165479185675126, 0.6796664241340928], [3.190110169325265, 0.04165479185675126, -0.1937047633394517], [3.100194499894703, 0.04165479185675126, 0.7576954474354483], [3.100194499894703, 0.04165479185675126, -0.11567574003809639]], [[3.177142751633883, 0.07520772954531575, -0.24317207707613775], [3.177142751633883, 0.07520772954531575, -1.1621698422003013], [3.089526191509161, 0.07520772954531575, -0.10089044927922525], [3.089526191509161, 0.07520772954531575, -1.0198882144033887], [3.2078268355864807, 0.04135717877711456, -0.017684833100169883], [3.2078268355864807, 0.04135717877711456, -0.9366825982243333], [3.1202102754617593, 0.04135717877711456, 0.12459679469674262], [3.1202102754617593, 0.04135717877711456, -0.7944009704274209]], [[3.2805748327340054, 0.04248541021705613, 0.8541503408092858], [3.2805748327340054, 0.04248541021705613, -0.022596363606988024], [3.2127152532178562, 0.04248541021705613, 0.936692128006626], [3.2127152532178562, 0.04248541021705613, 0.05994542359035232], [3.2632298106146638, 0.02380324659763063, 0.6893166195822916], [3.2632298106146638, 0.02380324659763063, -0.18743008483398216], [3.1953702310985146, 0.02380324659763063, 0.771858406779632], [3.1953702310985146, 0.02380324659763063, -0.10488829763664176]], [[3.2540984938435407, 0.04294547612335273, -0.22643872951076], [3.2540984938435407, 0.04294547612335273, -1.141295796463957], [3.187691087697272, 0.04294547612335273, -0.09028304424468236], [3.187691087697272, 0.04294547612335273, -1.0051401111978793], [3.2767945621433894, 0.02366123090305121, -0.006324819811626359], [3.2767945621433894, 0.02366123090305121, -0.9211818867648233], [3.210387155997121, 0.02366123090305121, 0.12983086545445133], [3.210387155997121, 0.02366123090305121, -0.7850262014987456]], [[3.202264731588447, 0.042543697577285405, 0.8762918102356352], [3.202264731588447, 0.042543697577285405, -0.005520267697383452], [3.134597732456497, 0.042543697577285405, 0.9656765484088748], [3.134597732456497, 0.042543697577285405, 0.08386447047585621], [3.184115343749951, 0.023784989216026363, 0.7033318897141173], [3.184115343749951, 0.023784989216026363, -0.17848018821890133], [3.116448344618001, 0.023784989216026363, 0.792716627887357], [3.116448344618001, 0.023784989216026363, -0.08909545004566166]], [[3.1759671544123984, 0.04287053757161734, -0.202124740223057], [3.1759671544123984, 0.04287053757161734, -1.111050148185567], [3.109333395945218, 0.04287053757161734, -0.07464041215985351], [3.109333395945218, 0.04287053757161734, -0.9835658201223637], [3.1979185704755673, 0.023684040734567445, 0.010117454437431284], [3.1979185704755673, 0.023684040734567445, -0.8988079535250789], [3.1312848120083867, 0.023684040734567445, 0.1376017825006347], [3.1312848120083867, 0.023684040734567445, -0.7713236254618755]]], [[[3.3001308230191064, 0.07520772954531543, 1.0198882144033408], [3.3001308230191064, 0.07520772954531543, 0.10089044927919094], [3.212514262894384, 0.07520772954531543, 1.1621698422002331], [3.212514262894384, 0.07520772954531543, 0.24317207707608346], [3.269446739066511, 0.04135717877711465, 0.7944009704273904], [3.269446739066511, 0.04135717877711465, -0.12459679469675927], [3.1818301789417887, 0.04135717877711465, 0.936682598224283], [3.1818301789417887, 0.04135717877711465, 0.01768483310013319]], [[3.2672607521337125, 0.0742431128146259, -0.04355980702421486], [3.2672607521337125, 0.0742431128146259, -0.9169309944976969], [3.1773450827031473, 0.0742431128146259, 0.03446921627705729], [3.1773450827031473, 0.0742431128146259, -0.8389019711964247], [3.2894625146335628, 0.041654791856751645, 0.11567574003829839], [3.2894625146335628, 0.041654791856751645, -0.7576954474351836], [3.199546845202997, 0.041654791856751645, 0.19370476333957048], [3.199546845202997, 0.041654791856751645, -0.6796664241339114]], [[3.2218786700916637, 0.07534701762951279, 1.0412737555607887], [3.2218786700916637, 0.07534701762951279, 0.11615151842772098], [3.134571224904124, 0.07534701762951279, 1.1927267148757608], [3.134571224904124, 0.07534701762951279, 0.267604477742693], [3.1902337698748795, 0.0413151790986816, 0.8080075160102234], [3.1902337698748795, 0.0413151790986816, -0.11711472112284438], [3.1029263246873393, 0.0413151790986816, 0.9594604753251954], [3.1029263246873393, 0.0413151790986816, 0.03433823819212767]], [[3.189346127056604, 0.07414956235053477, -0.019744430373998922], [3.189346127056604, 0.07414956235053477, -0.8883545382773289], [3.0991914951752615, 0.07414956235053477, 0.05198341983441124], [3.0991914951752615, 0.07414956235053477, -0.8166266880689188], [3.210463596249568, 0.04168429842126263, 0.13131136641169278], [3.210463596249568, 0.04168429842126263, -0.7372987414916372], [3.120308964368226, 0.04168429842126263, 0.20303921662010294], [3.120308964368226, 0.04168429842126263, -0.6655708912832271]], [[3.28032361858305, 0.042870537571617226, 0.9835658201223296], [3.28032361858305, 0.042870537571617226, 0.07464041215982781], [3.213689860115869, 0.042870537571617226, 1.1110501481855195], [3.213689860115869, 0.042870537571617226, 0.20212474022301768], [3.258372202519883, 0.02368404073456748, 0.7713236254618537], [3.258372202519883, 0.02368404073456748, -0.13760178250064803], [3.191738444052702, 0.02368404073456748, 0.8988079535250436], [3.191738444052702, 0.02368404073456748, -0.010117454437458151]], [[3.2550592820717803, 0.04254369757728461, -0.08386447047553192], [3.2550592820717803, 0.04254369757728461, -0.965676548408482], [3.1873922829398276, 0.04254369757728461, 0.0055202676976128795], [3.1873922829398276, 0.04254369757728461, -0.8762918102353373], [3.2732086699102654, 0.023784989216026613, 0.08909545004587627], [3.2732086699102654, 0.023784989216026613, -0.7927166278870739], [3.2055416707783126, 0.023784989216026613, 0.178480188219021], [3.2055416707783126, 0.023784989216026613, -0.7033318897139291]], [[3.201965926830992, 0.04294547612335173, 1.005140111197599], [3.201965926830992, 0.04294547612335173, 0.09028304424448069], [3.1355585206847207, 0.04294547612335173, 1.1412957964635606], [3.1355585206847207, 0.04294547612335173, 0.2264387295104424], [3.1792698585311525, 0.02366123090305151, 0.785026201498567], [3.1792698585311525, 0.02366123090305151, -0.12983086545455141], [3.1128624523848814, 0.02366123090305151, 0.9211818867645285], [3.1128624523848814, 0.02366123090305151, 0.006324819811410254]], [[3.176941761310414, 0.04248541021705602, -0.05994542359030319], [3.176941761310414, 0.04248541021705602, -0.9366921280065654], [3.1090821817942644, 0.04248541021705602, 0.02259636360702244], [3.1090821817942644, 0.04248541021705602, -0.8541503408092399], [3.194286783429754, 0.023803246597630664, 0.1048882976366739], [3.194286783429754, 0.023803246597630664, -0.7718584067795884], [3.1264272039136043, 0.023803246597630664, 0.18743008483399953], [3.1264272039136043, 0.023803246597630664, -0.6893166195822626]]]], [[[0.08996570204843682, 0.08996570204843682, 0.08996570204843682, 0.08996570204843682, 0.16003429795156318, 0.16003429795156318, 0.16003429795156318, 0.16003429795156318], [0.08853591878382586, 0.08853591878382586, 0.08853591878382586, 0.08853591878382586, 0.16146408121617414, 0.16146408121617414, 0.16146408121617414, 0.16146408121617414], [0.08985234024476313, 0.08985234024476313, 0.08985234024476313, 0.08985234024476313, 0.16014765975523687, 0.16014765975523687, 0.16014765975523687, 0.16014765975523687], [0.08869989127155753, 0.08869989127155753, 0.08869989127155753, 0.08869989127155753, 0.16130010872844247, 0.16130010872844247, 0.16130010872844247, 0.16130010872844247], [0.0897711906585081, 0.0897711906585081, 0.0897711906585081, 0.0897711906585081, 0.16022880934149192, 0.16022880934149192, 0.16022880934149192, 0.16022880934149192], [0.08880949066312319, 0.08880949066312319, 0.08880949066312319, 0.08880949066312319, 0.1611905093368768, 0.1611905093368768, 0.1611905093368768, 0.1611905093368768], [0.08964819886357495, 0.08964819886357495, 0.08964819886357495, 0.08964819886357495, 0.16035180113642505, 0.16035180113642505, 0.16035180113642505, 0.16035180113642505], [0.08896473141790809, 0.08896473141790809, 0.08896473141790809, 0.08896473141790809, 0.1610352685820919, 0.1610352685820919, 0.1610352685820919, 0.1610352685820919]], [[0.08869989127155789, 0.08869989127155789, 0.08869989127155789, 0.08869989127155789, 0.1613001087284421, 0.1613001087284421, 0.1613001087284421, 0.1613001087284421], [0.08985234024476463, 0.08985234024476463, 0.08985234024476463, 0.08985234024476463, 0.16014765975523537, 0.16014765975523537, 0.16014765975523537, 0.16014765975523537], [0.08853591878382816, 0.08853591878382816, 0.08853591878382816, 0.08853591878382816, 0.16146408121617184, 0.16146408121617184, 0.16146408121617184, 0.16146408121617184], [0.08996570204843699, 0.08996570204843699, 0.08996570204843699, 0.08996570204843699, 0.16003429795156301, 0.16003429795156301, 0.16003429795156301, 0.16003429795156301], [0.08896473141790831, 0.08896473141790831, 0.08896473141790831, 0.08896473141790831, 0.1610352685820917, 0.1610352685820917, 0.1610352685820917, 0.1610352685820917], [0.08964819886357664, 0.08964819886357664, 0.08964819886357664, 0.08964819886357664, 0.16035180113642336, 0.16035180113642336, 0.16035180113642336, 0.16035180113642336], [0.08880949066312527, 0.08880949066312527, 0.08880949066312527, 0.08880949066312527, 0.16119050933687473, 0.16119050933687473, 0.16119050933687473, 0.16119050933687473], [0.08977119065850833, 0.08977119065850833, 0.08977119065850833, 0.08977119065850833, 0.16022880934149167, 0.16022880934149167, 0.16022880934149167, 0.16022880934149167]]]]}');
INSERT INTO public.rf_fit_numbers VALUES (30, 0, 'bulletin17c', 7, '{"n": 25, "mean": 2.03507190553897, "sd": 0.19672094947918858, "skew": -0.06939464174968932, "station_skew": -0.06939464174968932, "low_outlier_threshold": 0.0, "n_low_outliers": 0, "limit_grid": [[1.0], [[2.03507190553897, 0.038699131963993466, -0.06939464174968932]], [[[2.0718197737534463, 0.05319816376874275, 0.31345560750548185], [2.0718197737534463, 0.05319816376874275, -0.5121957468597744], [1.9932258610250202, 0.05319816376874275, 0.33163967257793425], [1.9932258610250202, 0.05319816376874275, -0.494011681787322], [2.0758260492779157, 0.030410753983062172, 0.3462770051618751], [2.0758260492779157, 0.030410753983062172, -0.4793743492033812], [1.9972321365494896, 0.030410753983062172, 0.3644610702343275], [1.9972321365494896, 0.030410753983062172, -0.4611902841309288]]], [[0.09093155012883083, 0.09093155012883083, 0.09093155012883083, 0.09093155012883083, 0.15906844987116917, 0.15906844987116917, 0.15906844987116917, 0.15906844987116917]], [[[[2.1300542276779435, 0.07387390626317196, 0.8065132509360611], [2.1300542276779435, 0.07387390626317196, -0.06000323828966986], [2.0399377800325964, 0.07387390626317196, 0.8754938393883404], [2.0399377800325964, 0.07387390626317196, 0.008977350162609365], [2.109464419038049, 0.04156500013765551, 0.659171657666633], [2.109464419038049, 0.04156500013765551, -0.207344831559098], [2.019347971392702, 0.04156500013765551, 0.7281522461189122], [2.019347971392702, 0.04156500013765551, -0.13836424310681883]], [[2.0946236752628082, 0.07517571410401767, -0.2792181144793124], [2.0946236752628082, 0.07517571410401767, -1.2072820284153272], [2.0076029436218055, 0.07517571410401767, -0.12331285248994672], [2.0076029436218055, 0.07517571410401767, -1.0513767664259615], [2.1266683677421216, 0.041163927670558834, -0.042282604122482026], [2.1266683677421216, 0.041163927670558834, -0.9703465180584967], [2.0396476361011184, 0.041163927670558834, 0.11362265786688364], [2.0396476361011184, 0.041163927670558834, -0.8144412560691311]], [[2.0520637155114003, 0.0739672656029336, 0.8293836966555196], [2.0520637155114003, 0.0739672656029336, -0.041928109534428715], [1.9621874453806332, 0.0739672656029336, 0.9046780136555146], [1.9621874453806332, 0.0739672656029336, 0.03336620746556629], [2.0303587617321357, 0.04153550337131642, 0.6736431693998368], [2.0303587617321357, 0.04153550337131642, -0.19766863679011148], [1.9404824916013685, 0.04153550337131642, 0.7489374863998317], [1.9404824916013685, 0.04153550337131642, -0.12237431979011654]], [[2.016841505002723, 0.07503107923801126, -0.25413639898837337], [2.016841505002723, 0.07503107923801126, -1.175871467025173], [1.9295018701216236, 0.07503107923801126, -0.10777203899578153], [1.9295018701216236, 0.07503107923801126, -1.0295071070325812], [2.0479095253273196, 0.04120742338896391, -0.025148337952167588], [2.0479095253273196, 0.04120742338896391, -0.9468834059889673], [1.9605698904462199, 0.04120742338896391, 0.12121602204042425], [1.9605698904462199, 0.04120742338896391, -0.8005190459963754]], [[2.120672849667047, 0.04232854984328151, 0.8477356290852642], [2.120672849667047, 0.04232854984328151, -0.027579691057362132], [2.0528713536090266, 0.04232854984328151, 0.9283591755643879], [2.0528713536090266, 0.04232854984328151, 0.05304385542176154], [2.103590389386864, 0.023729582132216237, 0.6852568068106258], [2.103590389386864, 0.023729582132216237, -0.19005851333200052], [2.035788893328844, 0.023729582132216237, 0.7658803532897496], [2.035788893328844, 0.023729582132216237, -0.10943496685287685]], [[2.0941779918687287, 0.042827107749848846, -0.23400065761429603], [2.0941779918687287, 0.042827107749848846, -1.1507232746918317], [2.0279516368533113, 0.042827107749848846, -0.09509242080848657], [2.0279516368533113, 0.042827107749848846, -1.0118150378860222], [2.1170650804381643, 0.023575724652854242, -0.011453972840585969], [2.1170650804381643, 0.023575724652854242, -0.9281765899181218], [2.050838725422747, 0.023575724652854242, 0.12745426396522352], [2.050838725422747, 0.023575724652854242, -0.7892683531123122]], [[2.042519503576242, 0.04238730568065683, 0.8704585964195666], [2.042519503576242, 0.04238730568065683, -0.010000428783539184], [1.9749131879499258, 0.04238730568065683, 0.9580070922420906], [1.9749131879499258, 0.04238730568065683, 0.07754806703898492], [2.0246111096574553, 0.023711156404714412, 0.6996391753240226], [2.0246111096574553, 0.023711156404714412, -0.18081984987908306], [1.9570047940311388, 0.023711156404714412, 0.7871876711465468], [1.9570047940311388, 0.023711156404714412, -0.09327135405655895]], [[2.0162043101392757, 0.042749684725308726, -0.20905244495868402], [2.0162043101392757, 0.042749684725308726, -1.1196572544291246], [1.9497448741942796, 0.042749684725308726, -0.0791254464063888], [1.9497448741942796, 0.042749684725308726, -0.9897302558768293], [2.038332494779422, 0.023599252477138503, 0.005440221532197864], [2.038332494779422, 0.023599252477138503, -0.9051645879382426], [1.9718730588344258, 0.023599252477138503, 0.1353672200844931], [1.9718730588344258, 0.023599252477138503, -0.7752375893859474]]]], [[[0.09001514617899561, 0.09001514617899561, 0.09001514617899561, 0.09001514617899561, 0.15998485382100439, 0.15998485382100439, 0.15998485382100439, 0.15998485382100439], [0.08845636586693169, 0.08845636586693169, 0.08845636586693169, 0.08845636586693169, 0.16154363413306833, 0.16154363413306833, 0.16154363413306833, 0.16154363413306833], [0.08990153166928898, 0.08990153166928898, 0.08990153166928898, 0.08990153166928898, 0.160098468330711, 0.160098468330711, 0.160098468330711, 0.160098468330711], [0.08862688020251779, 0.08862688020251779, 0.08862688020251779, 0.08862688020251779, 0.1613731197974822, 0.1613731197974822, 0.1613731197974822, 0.1613731197974822], [0.08980568108184624, 0.08980568108184624, 0.08980568108184624, 0.08980568108184624, 0.16019431891815378, 0.16019431891815378, 0.16019431891815378, 0.16019431891815378], [0.08876023732646732, 0.08876023732646732, 0.08876023732646732, 0.08876023732646732, 0.16123976267353268, 0.16123976267353268, 0.16123976267353268, 0.16123976267353268], [0.08968119550985026, 0.08968119550985026, 0.08968119550985026, 0.08968119550985026, 0.16031880449014974, 0.16031880449014974, 0.16031880449014974, 0.16031880449014974], [0.08892098906245956, 0.08892098906245956, 0.08892098906245956, 0.08892098906245956, 0.16107901093754046, 0.16107901093754046, 0.16107901093754046, 0.16107901093754046]]]]}');
INSERT INTO public.rf_fit_numbers VALUES (31, 0, 'bulletin17c', 7, '{"n": 25, "mean": 2.765042287467667, "sd": 0.299610018790416, "skew": -0.11613582718820244, "station_skew": -0.11613582718820244, "low_outlier_threshold": 0.0, "n_low_outliers": 0, "limit_grid": [[1.0], [[2.765042287467667, 0.08976616335959342, -0.11613582718820244]], [[[2.8182816120191765, 0.123514638433499, 0.25227503370576393], [2.8182816120191765, 0.123514638433499, -0.5773858570217119], [2.698838538620767, 0.123514638433499, 0.2752091276568455], [2.698838538620767, 0.123514638433499, -0.5544517630706303], [2.8284638864485085, 0.07050245263267375, 0.3071785636518368], [2.8284638864485085, 0.07050245263267375, -0.5224823270756389], [2.709020813050099, 0.07050245263267375, 0.3301126576029184], [2.709020813050099, 0.07050245263267375, -0.4995482331245573]]], [[0.09084567272558958, 0.09084567272558958, 0.09084567272558958, 0.09084567272558958, 0.15915432727441042, 0.15915432727441042, 0.15915432727441042, 0.15915432727441042]], [[[[2.9037942396048066, 0.17087926953860566, 0.7290419609178033], [2.9037942396048066, 0.17087926953860566, -0.12291195808084254], [2.76537180056779, 0.17087926953860566, 0.7793085131297528], [2.76537180056779, 0.17087926953860566, -0.07264540586889295], [2.8782670867749274, 0.09670873335102925, 0.6101501302047951], [2.8782670867749274, 0.09670873335102925, -0.24180378879385073], [2.739844647737911, 0.09670873335102925, 0.6604166824167446], [2.739844647737911, 0.09670873335102925, -0.1915372365819012]], [[2.84866273167455, 0.17584190452505427, -0.3697482893035344], [2.84866273167455, 0.17584190452505427, -1.3213054462364213], [2.7178676914377227, 0.17584190452505427, -0.17716886898040418], [2.7178676914377227, 0.17584190452505427, -1.128726025913291], [2.902634532776278, 0.09518836046156401, -0.10486885875987711], [2.902634532776278, 0.09518836046156401, -1.056426015692764], [2.771839492539451, 0.09518836046156401, 0.08771056156325319], [2.771839492539451, 0.09518836046156401, -0.8638465953696337]], [[2.7855818569541073, 0.17110301217644983, 0.7581709029098025], [2.7855818569541073, 0.17110301217644983, -0.09894512351995205], [2.647551760082922, 0.17110301217644983, 0.8149925176395918], [2.647551760082922, 0.17110301217644983, -0.04212350879016269], [2.757840843128353, 0.09663721593335035, 0.6285835191418208], [2.757840843128353, 0.09663721593335035, -0.22853250728793367], [2.619810746257168, 0.09663721593335035, 0.6854051338716102], [2.619810746257168, 0.09663721593335035, -0.1717108925581443]], [[2.7307428341713043, 0.17536743785269282, -0.33779039873429956], [2.7307428341713043, 0.17536743785269282, -1.2809522948707286], [2.5993043679255643, 0.17536743785269282, -0.15854641379129553], [2.5993043679255643, 0.17536743785269282, -1.1017083099277247], [2.7829392321190185, 0.0953279775580291, -0.08263869736653229], [2.7829392321190185, 0.0953279775580291, -1.0258005935029613], [2.6515007658732785, 0.0953279775580291, 0.0966052875764718], [2.6515007658732785, 0.0953279775580291, -0.8465566085599573]], [[2.89526100027755, 0.09786249670675999, 0.7986008436996241], [2.89526100027755, 0.09786249670675999, -0.0663077966369493], [2.7914255951543665, 0.09786249670675999, 0.8654813489061834], [2.7914255951543665, 0.09786249670675999, 0.0005727085696100032], [2.872004223549026, 0.055098275402816914, 0.6541652120093127], [2.872004223549026, 0.055098275402816914, -0.21074342832726078], [2.7681688184258424, 0.055098275402816914, 0.721045717215872], [2.7681688184258424, 0.055098275402816914, -0.14386292312070148]], [[2.8541899180154804, 0.09974026384275593, -0.2934395865955328], [2.8541899180154804, 0.09974026384275593, -1.2251306687739882], [2.7542213210751223, 0.09974026384275593, -0.1320021081458182], [2.7542213210751223, 0.09974026384275593, -1.0636931903242735], [2.8917083247726394, 0.05452037661644066, -0.05203630223518263], [2.8917083247726394, 0.05452037661644066, -0.983727384413638], [2.7917397278322813, 0.05452037661644066, 0.10940117621453205], [2.7917397278322813, 0.05452037661644066, -0.8222899059639234]], [[2.776697596372098, 0.09801666751435786, 0.8274661419421395], [2.776697596372098, 0.09801666751435786, -0.043435267404103195], [2.6732076410115724, 0.09801666751435786, 0.9022171535542886], [2.6732076410115724, 0.09801666751435786, 0.03131574420804584], [2.751817941793351, 0.0550495250789493, 0.672429763438543], [2.751817941793351, 0.0550495250789493, -0.19847164590769972], [2.6483279864328253, 0.0550495250789493, 0.747180775050692], [2.6483279864328253, 0.0550495250789493, -0.12372063429555064]], [[2.7359221930511515, 0.09949482410076849, -0.26176522966252574], [2.7359221930511515, 0.09949482410076849, -1.1854156464632915], [2.635487220545496, 0.09949482410076849, -0.11252839222244515], [2.635487220545496, 0.09949482410076849, -1.036178809023211], [2.772032124160853, 0.0545939935283366, -0.030350834470224797], [2.772032124160853, 0.0545939935283366, -0.9540012512709906], [2.6715971516551975, 0.0545939935283366, 0.11888600296985585], [2.6715971516551975, 0.0545939935283366, -0.8047644138309099]]]], [[[0.09035226944658295, 0.09035226944658295, 0.09035226944658295, 0.09035226944658295, 0.15964773055341705, 0.15964773055341705, 0.15964773055341705, 0.15964773055341705], [0.08780233497748285, 0.08780233497748285, 0.08780233497748285, 0.08780233497748285, 0.16219766502251715, 0.16219766502251715, 0.16219766502251715, 0.16219766502251715], [0.0902341204155166, 0.0902341204155166, 0.0902341204155166, 0.0902341204155166, 0.1597658795844834, 0.1597658795844834, 0.1597658795844834, 0.1597658795844834], [0.08803988923620064, 0.08803988923620064, 0.08803988923620064, 0.08803988923620064, 0.16196011076379935, 0.16196011076379935, 0.16196011076379935, 0.16196011076379935], [0.09005295057504353, 0.09005295057504353, 0.09005295057504353, 0.09005295057504353, 0.15994704942495647, 0.15994704942495647, 0.15994704942495647, 0.15994704942495647], [0.08835756232786712, 0.08835756232786712, 0.08835756232786712, 0.08835756232786712, 0.16164243767213288, 0.16164243767213288, 0.16164243767213288, 0.16164243767213288], [0.08991130592960922, 0.08991130592960922, 0.08991130592960922, 0.08991130592960922, 0.16008869407039078, 0.16008869407039078, 0.16008869407039078, 0.16008869407039078], [0.08857552801097068, 0.08857552801097068, 0.08857552801097068, 0.08857552801097068, 0.16142447198902932, 0.16142447198902932, 0.16142447198902932, 0.16142447198902932]]]]}');
INSERT INTO public.rf_fit_numbers VALUES (32, 0, 'bulletin17c', 7, '{"n": 25, "mean": 2.794215497544569, "sd": 0.20925714249831853, "skew": 0.3368414567712045, "station_skew": 0.3368414567712045, "low_outlier_threshold": 0.0, "n_low_outliers": 0, "limit_grid": [[1.0], [[2.794215497544569, 0.04378855168656159, 0.3368414567712045]], [[[2.847751441485924, 0.060906819937743245, 0.8359116175106049], [2.847751441485924, 0.060906819937743245, -0.036808595388662046], [2.766274305446984, 0.060906819937743245, 0.9130746816685075], [2.766274305446984, 0.060906819937743245, 0.04035446876924054], [2.8277720351426066, 0.03418158818930415, 0.6777740605948132], [2.8277720351426066, 0.03418158818930415, -0.19494615230445378], [2.7462948991036664, 0.03418158818930415, 0.7549371247527157], [2.7462948991036664, 0.03418158818930415, -0.1177830881465512]]], [[0.08986791571806052, 0.08986791571806052, 0.08986791571806052, 0.08986791571806052, 0.16013208428193948, 0.16013208428193948, 0.16013208428193948, 0.16013208428193948]], [[[[2.924213680794444, 0.08995824130055674, 1.4167564000467425], [2.924213680794444, 0.08995824130055674, 0.3653161671379199], [2.837668404080016, 0.08995824130055674, 1.7892698811570549], [2.837668404080016, 0.08995824130055674, 0.7378296482482322], [2.8740382905911788, 0.04603887014037777, 1.0518407060139106], [2.8740382905911788, 0.04603887014037777, 0.00040047310508795064], [2.787493013876751, 0.04603887014037777, 1.424354187124223], [2.787493013876751, 0.04603887014037777, 0.3729139542154003]], [[2.894145625979218, 0.08371874869603194, 0.3358921624194299], [2.894145625979218, 0.08371874869603194, -0.4893795976368783], [2.795526884251617, 0.08371874869603194, 0.3536291250212509], [2.795526884251617, 0.08371874869603194, -0.4716426350350573], [2.8987275128307153, 0.047864548260559185, 0.3847205443670721], [2.8987275128307153, 0.047864548260559185, -0.4405512156892361], [2.800108771103114, 0.047864548260559185, 0.4024575069688931], [2.800108771103114, 0.047864548260559185, -0.4228142530874151]], [[2.8442189121261747, 0.09113579625160326, 1.4962651018354087], [2.8442189121261747, 0.09113579625160326, 0.4146306182118352], [2.7592375528646813, 0.09113579625160326, 1.9319059644274508], [2.7592375528646813, 0.09113579625160326, 0.8502714808038776], [2.7909724584229245, 0.045736430883889304, 1.105493524649047], [2.7909724584229245, 0.045736430883889304, 0.023859041025473426], [2.705991099161431, 0.045736430883889304, 1.541134387241089], [2.705991099161431, 0.045736430883889304, 0.45949990361751575]], [[2.818498862681291, 0.08371874869603194, 0.4735744519234128], [2.818498862681291, 0.08371874869603194, -0.3516973081328955], [2.7198801209536896, 0.08371874869603194, 0.4913114145252339], [2.7198801209536896, 0.08371874869603194, -0.3339603455310744], [2.8139169758297937, 0.047864548260559185, 0.4272829315274407], [2.8139169758297937, 0.047864548260559185, -0.39798882852886763], [2.7152982341021925, 0.047864548260559185, 0.4450198941292618], [2.7152982341021925, 0.047864548260559185, -0.3802518659270465]], [[2.8824818816567883, 0.049296820953356954, 1.2443208014348583], [2.8824818816567883, 0.049296820953356954, 0.2547752016680316], [2.815200598493697, 0.049296820953356954, 1.5005543351070076], [2.815200598493697, 0.049296820953356954, 0.5110087353401809], [2.8502318674668814, 0.026160377376914182, 0.9383539562996771], [2.8502318674668814, 0.026160377376914182, -0.05119164346714966], [2.7829505843037903, 0.026160377376914182, 1.1945874899718265], [2.7829505843037903, 0.026160377376914182, 0.20504189020499963]], [[2.8577338294751575, 0.04715805874985553, 0.14858597207265406], [2.8577338294751575, 0.04715805874985553, -0.6921574102281438], [2.7844680923108442, 0.04715805874985553, 0.18491107473297008], [2.7844680923108442, 0.04715805874985553, -0.6558323075678277], [2.8681968667682125, 0.026805520263972704, 0.24061609763495972], [2.8681968667682125, 0.026805520263972704, -0.6001272846658381], [2.7949311296038992, 0.026805520263972704, 0.27694120029527575], [2.7949311296038992, 0.026805520263972704, -0.5638021820055221]], [[2.8023142532470637, 0.04984848481555179, 1.3300058561886148], [2.8023142532470637, 0.04984848481555179, 0.31039389595570904], [2.736228552112263, 0.04984848481555179, 1.6406672087345133], [2.736228552112263, 0.04984848481555179, 0.6210552485016076], [2.7673501314052324, 0.026007638852559096, 0.9943213838172354], [2.7673501314052324, 0.026007638852559096, -0.02529057641567023], [2.7012644302704323, 0.026007638852559096, 1.3049827363631339], [2.7012644302704323, 0.026007638852559096, 0.2853707761302283]], [[2.7790878693195724, 0.04703446728243805, 0.2501149667187075], [2.7790878693195724, 0.04703446728243805, -0.5797229663512986], [2.7053892345673276, 0.04703446728243805, 0.27325996309472655], [2.7053892345673276, 0.04703446728243805, -0.5565779699752795], [2.7854594365817755, 0.026845617457636806, 0.3057960861880812], [2.7854594365817755, 0.026845617457636806, -0.5240418468819249], [2.7117608018295307, 0.026845617457636806, 0.32894108256410026], [2.7117608018295307, 0.026845617457636806, -0.5008968505059058]]]], [[[0.08463207352821811, 0.08463207352821811, 0.08463207352821811, 0.08463207352821811, 0.1653679264717819, 0.1653679264717819, 0.1653679264717819, 0.1653679264717819], [0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505], [0.08353855241687178, 0.08353855241687178, 0.08353855241687178, 0.08353855241687178, 0.16646144758312822, 0.16646144758312822, 0.16646144758312822, 0.16646144758312822], [0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.09093963551534495, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505, 0.15906036448465505], [0.08667290184301553, 0.08667290184301553, 0.08667290184301553, 0.08667290184301553, 0.16332709815698448, 0.16332709815698448, 0.16332709815698448, 0.16332709815698448], [0.09060378304219549, 0.09060378304219549, 0.09060378304219549, 0.09060378304219549, 0.1593962169578045, 0.1593962169578045, 0.1593962169578045, 0.1593962169578045], [0.08571370904196504, 0.08571370904196504, 0.08571370904196504, 0.08571370904196504, 0.16428629095803496, 0.16428629095803496, 0.16428629095803496, 0.16428629095803496], [0.09084186067221343, 0.09084186067221343, 0.09084186067221343, 0.09084186067221343, 0.15915813932778655, 0.15915813932778655, 0.15915813932778655, 0.15915813932778655]]]]}');
INSERT INTO public.rf_fit_numbers VALUES (33, 0, 'bulletin17c', 7, '{"n": 25, "mean": 3.179990613283262, "sd": 0.30154884807230836, "skew": 0.19238529580493774, "station_skew": 0.19238529580493774, "low_outlier_threshold": 0.0, "n_low_outliers": 0, "limit_grid": [[1.0], [[3.179990613283262, 0.0909317077737361, 0.19238529580493774]], [[[3.250494759547029, 0.1254389027324889, 0.6525503392915515], [3.250494759547029, 0.1254389027324889, -0.1877517058932005], [3.1309676164118114, 0.1254389027324889, 0.6883347751993623], [3.1309676164118114, 0.1254389027324889, -0.15196726998538973], [3.2336480102477343, 0.07131386017774272, 0.5617235524261632], [3.2336480102477343, 0.07131386017774272, -0.27857849275858887], [3.114120867112517, 0.07131386017774272, 0.5975079883339739], [3.114120867112517, 0.07131386017774272, -0.24279405685077815]]], [[0.09061354351892845, 0.09061354351892845, 0.09061354351892845, 0.09061354351892845, 0.15938645648107155, 0.15938645648107155, 0.15938645648107155, 0.15938645648107155]], [[[[3.354432029216336, 0.18029075279207515, 1.2157004875453734], [3.354432029216336, 0.18029075279207515, 0.23585391578987558], [3.2248000863262685, 0.18029075279207515, 1.4551547039442005], [3.2248000863262685, 0.18029075279207515, 0.4753081321887028], [3.2944411281926964, 0.09617769782585582, 0.9198135135356476], [3.2944411281926964, 0.09617769782585582, -0.06003305821985028], [3.1648091853026292, 0.09617769782585582, 1.159267729934475], [3.1648091853026292, 0.09617769782585582, 0.17942115817897708]], [[3.3084010360742613, 0.1730079481703202, 0.15808313847765226], [3.3084010360742613, 0.1730079481703202, -0.6814337523367451], [3.1679548307017424, 0.1730079481703202, 0.19290723271404747], [3.1679548307017424, 0.1730079481703202, -0.6466096581003498], [3.327722260712306, 0.09838708392697158, 0.2467319846820185], [3.327722260712306, 0.09838708392697158, -0.5927849061323788], [3.187276055339787, 0.09838708392697158, 0.2815560789184138], [3.187276055339787, 0.09838708392697158, -0.5579608118959836]], [[3.2361297448872297, 0.181173608256068, 1.256215875496645], [3.2361297448872297, 0.181173608256068, 0.26258636724635037], [3.1075536265036443, 0.181173608256068, 1.51962589308961], [3.1075536265036443, 0.181173608256068, 0.5259963848393153], [3.1736135545680435, 0.09592832881696606, 0.946080553991583], [3.1736135545680435, 0.09592832881696606, -0.04754895425871175], [3.045037436184458, 0.09592832881696606, 1.2094905715845479], [3.045037436184458, 0.09592832881696606, 0.2158610633342532]], [[3.191397488282704, 0.1727794641765695, 0.20522303157844884], [3.191397488282704, 0.1727794641765695, -0.6288241958626852], [3.0505350824385875, 0.1727794641765695, 0.2334110151755498], [3.0505350824385875, 0.1727794641765695, -0.6006362122655844], [3.2070982371373398, 0.09846112974004223, 0.2770276321912617], [3.2070982371373398, 0.09846112974004223, -0.5570195952498724], [3.0662358312932234, 0.09846112974004223, 0.30521561578836265], [3.0662358312932234, 0.09846112974004223, -0.5288316116527715]], [[3.3094929429744036, 0.10133790768558165, 1.1102982724005392], [3.3094929429744036, 0.10133790768558165, 0.16448854287169135], [3.209773705758739, 0.10133790768558165, 1.2937203282774625], [3.209773705758739, 0.10133790768558165, 0.34791059874861485], [3.2694007053173406, 0.05501438653797178, 0.8520495509979111], [3.2694007053173406, 0.05501438653797178, -0.09376017853093654], [3.169681468101676, 0.05501438653797178, 1.0354716068748346], [3.169681468101676, 0.05501438653797178, 0.0896618773459869]], [[3.2724370184607787, 0.09880996392008698, 0.03763199965645053], [3.2724370184607787, 0.09880996392008698, -0.8202732048793582], [3.16760049572527, 0.09880996392008698, 0.09546332969833887], [3.16760049572527, 0.09880996392008698, -0.7624418748374697], [3.2937615048832973, 0.05578924339563472, 0.168787820476212], [3.2937615048832973, 0.05578924339563472, -0.6891173840595967], [3.188924982147789, 0.05578924339563472, 0.2266191505181004], [3.188924982147789, 0.05578924339563472, -0.6312860540177083]], [[3.190992221540669, 0.10177524042396319, 1.1522504076969882], [3.190992221540669, 0.10177524042396319, 0.19322673209377678], [3.0920419533713304, 0.10177524042396319, 1.3569085294510685], [3.0920419533713304, 0.10177524042396319, 0.397884853847857], [3.1488214991184726, 0.054886348640540907, 0.8789346619197568], [3.1488214991184726, 0.054886348640540907, -0.08008901368345467], [3.0498712309491336, 0.054886348640540907, 1.0835927836738368], [3.0498712309491336, 0.054886348640540907, 0.12456910807062549]], [[3.154833836993613, 0.09861072799176092, 0.08523836821759029], [3.154833836993613, 0.09861072799176092, -0.7646910602818743], [3.0495367947924645, 0.09861072799176092, 0.13295754779387048], [3.0495367947924645, 0.09861072799176092, -0.7169718807055941], [3.173529665266774, 0.055852958060430835, 0.19969932726257528], [3.173529665266774, 0.055852958060430835, -0.6502301012368894], [3.0682326230656254, 0.055852958060430835, 0.24741850683885547], [3.0682326230656254, 0.055852958060430835, -0.6025109216606092]]]], [[[0.08696986727679987, 0.08696986727679987, 0.08696986727679987, 0.08696986727679987, 0.16303013272320013, 0.16303013272320013, 0.16303013272320013, 0.16303013272320013], [0.09063088145594814, 0.09063088145594814, 0.09063088145594814, 0.09063088145594814, 0.15936911854405186, 0.15936911854405186, 0.15936911854405186, 0.15936911854405186], [0.08654606480762603, 0.08654606480762603, 0.08654606480762603, 0.08654606480762603, 0.16345393519237397, 0.16345393519237397, 0.16345393519237397, 0.16345393519237397], [0.09075073195931027, 0.09075073195931027, 0.09075073195931027, 0.09075073195931027, 0.15924926804068973, 0.15924926804068973, 0.15924926804068973, 0.15924926804068973], [0.08796542898710505, 0.08796542898710505, 0.08796542898710505, 0.08796542898710505, 0.16203457101289495, 0.16203457101289495, 0.16203457101289495, 0.16203457101289495], [0.09021592730695932, 0.09021592730695932, 0.09021592730695932, 0.09021592730695932, 0.15978407269304068, 0.15978407269304068, 0.15978407269304068, 0.15978407269304068], [0.0875874376231782, 0.0875874376231782, 0.0875874376231782, 0.0875874376231782, 0.1624125623768218, 0.1624125623768218, 0.1624125623768218, 0.1624125623768218], [0.09039820214046729, 0.09039820214046729, 0.09039820214046729, 0.09039820214046729, 0.1596017978595327, 0.1596017978595327, 0.1596017978595327, 0.1596017978595327]]]]}');
INSERT INTO public.rf_fit_numbers VALUES (34, 0, 'bulletin17c', 7, '{"curves": [["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["glo", [0.9059593096610796, 0.23198633771006066, -0.23134084400260235], 0.0], ["gno", [0.8961755629657624, 0.40859165987776097, -0.4795485030614413], 0.0], ["pe3", [1.0, 0.47768295995026333, 1.395175662487706], 0.0], ["gpa", [0.42946379580714134, 0.7123094784305146, 0.24849128450704286], 0.0]], "stations": ["G00", "G01", "G02", "G03", "G04", "G05", "G06", "G07"], "index_values": [185.584, 362.536, 1305.86, 119.58, 1725.048, 699.4, 728.6759999999999, 1916.556], "station_curves": [["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0]], "pooled_without": [[0.27500112751854644, 0.23384185957634734, 0.17449849572851717, 0.07908236191345767, 0.0], [0.2689919804673165, 0.257132073441081, 0.1843964703181924, 0.09648035082453406, 0.0], [0.2567195311307184, 0.2386259111645302, 0.19133981823663826, 0.11044833129680232, 0.0], [0.2540154983146791, 0.23030628666335032, 0.1764409618427056, 0.08182453310965937, 0.0], [0.2534975543655208, 0.24074263541802388, 0.19722094192883288, 0.0980360571444654, 0.0], [0.2502285766482741, 0.21748430491029783, 0.16987986796971663, 0.09619486672823557, 0.0], [0.23744489146462278, 0.22156855644077825, 0.17236074854645705, 0.06732091979493961, 0.0], [0.23403516315955283, 0.21102512440641, 0.17264630993718827, 0.09028565248392412, 0.0]], "station_errors": [[[123.79691052121844, 287.1755059852829], [258.04761263463865, 578.8962961265228], [887.2381845530798, 2231.108883982786], [73.8505324270399, 203.4398332402352], [1153.1461393336897, 2813.842828873538], [462.97735551196837, 1110.016009426183], [513.812926706688, 1282.4543144235502], [1325.1539049578535, 3061.569548851227]], [[194.42575434219344, 1024.5991190623788], [400.42826287346634, 1824.2656254376113], [1402.43776088781, 7073.029945131212], [123.24264148081109, 728.8522566930416], [1825.2765788216814, 8778.460506373634], [749.3525897655779, 4325.269954405197], [749.5975768631718, 4211.570523098652], [2009.2231435294934, 10028.838896225661]], [[23.59748360677892, 200.4402141829822], [46.286185882089626, 454.8473026178524], [174.89726134881468, 1399.931246187647], [19.83872855319067, 240.45399423761873], [199.9571186549146, 2093.911621418522], [99.80946404203878, 955.3987433850049], [77.12986911996859, 804.091599834302], [266.9660736421993, 2966.3236105358296]]], "growth_errors": [[0.7052278782105396, 1.5968838724426964], [0.9868458520894642, 5.172713873742298], [0.08368943493395203, 1.086246649088089], [0.03186058841952478, -0.045857549503590105], [0.097189566301214, 0.34267999669896654]], "dependence": [0.0, 6.200442253444601, 0.4139309817003102]}');
INSERT INTO public.rf_fit_numbers VALUES (45, 0, 'partial-pooling', 6, '{"curves": [["gev", [0.7739425992096609, 0.3332531943982164, -0.09335195510571627], 0.0], ["glo", [0.9059593096610796, 0.23198633771006066, -0.23134084400260235], 0.0], ["gno", [0.8961755629657624, 0.40859165987776097, -0.4795485030614413], 0.0], ["pe3", [1.0, 0.47768295995026333, 1.395175662487706], 0.0], ["gpa", [0.42946379580714134, 0.7123094784305146, 0.24849128450704286], 0.0]], "stations": ["G00", "G01", "G02", "G03", "G04", "G05", "G06", "G07"], "index_values": [185.584, 362.536, 1305.86, 119.58, 1725.048, 699.4, 728.6759999999999, 1916.556], "station_curves": [["gev", [0.883036107792073, 0.17242784607477507, -0.09335195510571627], 0.0], ["gev", [0.8521998248333548, 0.2178866090413149, -0.09335195510571627], 0.0], ["gev", [0.7892230467459532, 0.3107268009446055, -0.09335195510571627], 0.0], ["gev", [0.7753471471658324, 0.33118261368976265, -0.09335195510571627], 0.0], ["gev", [0.7726892880658904, 0.3351008222165321, -0.09335195510571627], 0.0], ["gev", [0.7559143413029995, 0.35983040229242724, -0.09335195510571627], 0.0], ["gev", [0.6903141271265869, 0.45653805641507395, -0.09335195510571627], 0.0], ["gev", [0.6728169106445963, 0.48233240451124, -0.09335195510571627], 0.0]], "pooled_without": [[0.27500112751854644, 0.23384185957634734, 0.17449849572851717, 0.07908236191345767, 0.0], [0.2689919804673165, 0.257132073441081, 0.1843964703181924, 0.09648035082453406, 0.0], [0.2567195311307184, 0.2386259111645302, 0.19133981823663826, 0.11044833129680232, 0.0], [0.2540154983146791, 0.23030628666335032, 0.1764409618427056, 0.08182453310965937, 0.0], [0.2534975543655208, 0.24074263541802388, 0.19722094192883288, 0.0980360571444654, 0.0], [0.2502285766482741, 0.21748430491029783, 0.16987986796971663, 0.09619486672823557, 0.0], [0.23744489146462278, 0.22156855644077825, 0.17236074854645705, 0.06732091979493961, 0.0], [0.23403516315955283, 0.21102512440641, 0.17264630993718827, 0.09028565248392412, 0.0]], "station_errors": [[[157.6755285058119, 285.88707706490106], [300.93137950242846, 598.3864795958264], [1015.8207887022162, 2542.41923470817], [88.19693633138662, 250.74798985932867], [1300.4574639151206, 3404.280185437739], [501.9842697714552, 1482.7262476453884], [505.97037112349864, 1726.0121580709572], [1288.6587223996269, 4994.770262302875]], [[193.19139133532488, 508.372699162983], [387.910870011258, 1197.2600767591262], [1388.2716040688329, 5602.079110500787], [124.4656697317451, 517.5727870477667], [1903.838172909962, 8575.348552814354], [777.2527200358712, 3774.62644942171], [774.3991876940512, 4273.328358425656], [2167.400465449089, 11409.355196922063]], [[9.794477151799876, 66.69909228374965], [24.712773786104123, 166.95102365520742], [111.73930259280819, 858.9914577011175], [11.18713359628304, 80.46084284019557], [164.2556863794174, 1272.1965301633254], [76.60807465905863, 590.2350215133765], [79.16014100546623, 848.8615950916922], [238.59497431597214, 1943.3378653785905]]], "growth_errors": [[0.716460638756282, 1.5570627639813746], [0.986798732182647, 5.180724811205848], [0.08116416465530586, 1.1039584739438606], [0.03130443083352066, -0.04692075899964327], [0.09331309839357113, 0.3455492089554246]], "dependence": [0.0, 6.200442253444601, 0.4139309817003102]}');
INSERT INTO public.rf_flood_intervals VALUES (24, 0, 'G00', 1950, 500, 600, 'historic', NULL, 2, NULL, NULL, NULL);
INSERT INTO public.rf_flood_intervals VALUES (41, 0, 'G00', 1950, 500, 600, 'historic', 'intervals.csv', 2, 'value', 0, NULL);
INSERT INTO public.rf_flood_thresholds VALUES (41, 0, 'G00', 1950, 1990, 500, NULL, 'assumed', NULL, 'value', 0, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 0, 'gpa', true, 2, 0.9401326677694266, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 1, 'gpa', true, 100, 1.7832587793914247, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 2, 'glo', false, 2, 0.9535145817835163, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 3, 'glo', false, 100, 2.0915663945371685, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 4, 'gev', false, 2, 0.9486427381758685, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 5, 'gev', false, 100, 1.9940641658477176, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 6, 'gno', false, 2, 0.9487063874300863, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 7, 'gno', false, 100, 1.9857658921842476, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 8, 'pe3', false, 2, 0.9478378105440237, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (14, 9, 'pe3', false, 100, 1.957471024356945, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 0, 'gpa', true, 2, 0.9444486449487994, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 1, 'gpa', true, 100, 1.7463014858470234, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 2, 'glo', false, 2, 0.957090377871571, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 3, 'glo', false, 100, 2.049453736570129, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 4, 'gev', false, 2, 0.9524259532537509, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 5, 'gev', false, 100, 1.9519072927957652, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 6, 'gno', false, 2, 0.9526555233148847, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 7, 'gno', false, 100, 1.946949779091505, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 8, 'pe3', false, 2, 0.9519464976269487, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (17, 9, 'pe3', false, 100, 1.9225136731918977, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 0, 'gpa', true, 2, 0.948788294681185, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 1, 'gpa', true, 100, 1.7206906788533558, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 2, 'glo', false, 2, 0.9607455163836316, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 3, 'glo', false, 100, 2.026501553159976, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 4, 'gev', false, 2, 0.9562366545001728, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 5, 'gev', false, 100, 1.9256266105553643, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 6, 'gno', false, 2, 0.9566928734587452, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 7, 'gno', false, 100, 1.925232561388217, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 8, 'pe3', false, 2, 0.9561589463950355, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (19, 9, 'pe3', false, 100, 1.905113386248813, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (36, 0, 'gev', true, 2, 0.8981977557662622, 0.7052278782105396, 0.9868458520894642, 0.08368943493395203, 0.03186058841952478, 0.097189566301214);
INSERT INTO public.rf_growth_factors VALUES (36, 1, 'gev', true, 100, 2.6887643871886224, 1.5968838724426964, 5.172713873742298, 1.086246649088089, -0.045857549503590105, 0.34267999669896654);
INSERT INTO public.rf_growth_factors VALUES (36, 2, 'glo', false, 2, 0.9059593096610796, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (36, 3, 'glo', false, 100, 2.8064029623942055, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (36, 4, 'gno', false, 2, 0.8961755629657624, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (36, 5, 'gno', false, 100, 2.64402820310925, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (36, 6, 'pe3', false, 2, 0.8926977908098306, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (36, 7, 'pe3', false, 100, 2.561288760326322, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (36, 8, 'gpa', false, 2, 0.8830180328295945, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (36, 9, 'gpa', false, 100, 2.3832022062366636, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (46, 0, 'gev', true, 2, 0.8981977557662622, 0.716460638756282, 0.986798732182647, 0.08116416465530586, 0.03130443083352066, 0.09331309839357113);
INSERT INTO public.rf_growth_factors VALUES (46, 1, 'gev', true, 100, 2.6887643871886224, 1.5570627639813746, 5.180724811205848, 1.1039584739438606, -0.04692075899964327, 0.3455492089554246);
INSERT INTO public.rf_growth_factors VALUES (46, 2, 'glo', false, 2, 0.9059593096610796, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (46, 3, 'glo', false, 100, 2.8064029623942055, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (46, 4, 'gno', false, 2, 0.8961755629657624, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (46, 5, 'gno', false, 100, 2.64402820310925, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (46, 6, 'pe3', false, 2, 0.8926977908098306, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (46, 7, 'pe3', false, 100, 2.561288760326322, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (46, 8, 'gpa', false, 2, 0.8830180328295945, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_growth_factors VALUES (46, 9, 'gpa', false, 100, 2.3832022062366636, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rf_idf_formulas VALUES (23, 0, 'G00', 'precipitation', 2, 329.12655694839987, 0, 0.6582256068851263, 0.10898683035470523, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 1, 'G00', 'precipitation', 100, 565.8731749334435, 0, 0.6517721584280242, 0.1138855258986369, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 2, 'G01', 'precipitation', 2, 367.72978269710933, 0, 0.6592363476646375, 0.11124672196818602, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 3, 'G01', 'precipitation', 100, 663.2507787128407, 0, 0.6490603428226445, 0.11007401426115397, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 4, 'G02', 'precipitation', 2, 374.1469251159434, 0, 0.6596003206006111, 0.11024721761458381, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 5, 'G02', 'precipitation', 100, 681.5890580036897, 0, 0.6470294538746928, 0.11541889026084784, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 6, 'G03', 'precipitation', 2, 292.8335625326854, 0, 0.6582801358030991, 0.10235725921182827, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 7, 'G03', 'precipitation', 100, 535.2439554829502, 0, 0.6624448496635151, 0.12001267901345038, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 8, 'G04', 'precipitation', 2, 383.8473167961984, 0, 0.6568036077480435, 0.1149647667612033, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 9, 'G04', 'precipitation', 100, 638.6655988762479, 0, 0.6316004235768121, 0.1133143662329325, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 10, 'G05', 'precipitation', 2, 326.8254754692052, 0, 0.657928585913899, 0.10902643947057462, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 11, 'G05', 'precipitation', 100, 598.41863255663, 0, 0.6536272615925548, 0.12168106337999615, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 12, 'G06', 'precipitation', 2, 341.0211002300943, 0, 0.6610094306423182, 0.10989390114085261, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 13, 'G06', 'precipitation', 100, 574.9021771761321, 0, 0.6586978920989383, 0.10585649141985877, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 14, 'G07', 'precipitation', 2, 299.8841430107838, 0, 0.6555182353902566, 0.10744682755198, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 15, 'G07', 'precipitation', 100, 544.1453739744776, 0, 0.6571900780240797, 0.1286085443887182, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 16, 'G08', 'precipitation', 2, 366.9846391185402, 0, 0.6606520695944887, 0.10868120362582777, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 17, 'G08', 'precipitation', 100, 666.7424944766412, 0, 0.6567705387298896, 0.10811247203245128, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 18, 'G09', 'precipitation', 2, 318.840301051574, 0, 0.6579546714454758, 0.10980544750111272, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 19, 'G09', 'precipitation', 100, 551.507767715936, 0, 0.6546804509480273, 0.11429106204512625, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 20, 'G10', 'precipitation', 2, 376.35523213967355, 0, 0.6573544492564406, 0.11483109570172301, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 21, 'G10', 'precipitation', 100, 706.5098484674345, 0, 0.6424869219909423, 0.11584319398698524, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 22, 'G11', 'precipitation', 2, 312.4203532150914, 0, 0.6586038267782535, 0.10540588969024081, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 23, 'G11', 'precipitation', 100, 591.8508735051139, 0, 0.6560477654024722, 0.12345478458470376, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 24, 'G12', 'precipitation', 2, 345.3865990789277, 0, 0.6583443227419041, 0.11070531861678475, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 25, 'G12', 'precipitation', 100, 591.1727053311134, 0, 0.6540020705148536, 0.10907117518232232, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 26, 'G13', 'precipitation', 2, 325.3425623067005, 0, 0.6579345897811552, 0.10483313303227212, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 27, 'G13', 'precipitation', 100, 601.5656750402899, 0, 0.6570515320165655, 0.11546115334382631, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 28, 'G14', 'precipitation', 2, 353.20241949486046, 0, 0.6606988489352872, 0.1081804227276796, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 29, 'G14', 'precipitation', 100, 646.1665567513356, 0, 0.6621031999307938, 0.10741751739705122, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 30, 'G15', 'precipitation', 2, 304.9966721072921, 0, 0.6614654663863617, 0.10108567386227128, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 31, 'G15', 'precipitation', 100, 569.7563258311126, 0, 0.6696052269686933, 0.11543683715132703, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 32, 'G16', 'precipitation', 2, 307.97288954926444, 0, 0.6566510304637766, 0.10538443508798341, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 33, 'G16', 'precipitation', 100, 540.6292536244958, 0, 0.6568101293723937, 0.1267917352153597, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 34, 'G17', 'precipitation', 2, 365.07208807437524, 0, 0.6598213380817481, 0.11243879591085452, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 35, 'G17', 'precipitation', 100, 638.6810659720728, 0, 0.6544783586733043, 0.10384941914145111, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 36, 'G18', 'precipitation', 2, 357.80088384769937, 0, 0.6596961216388322, 0.10898476115807837, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 37, 'G18', 'precipitation', 100, 694.6923425078093, 0, 0.6509912002104613, 0.11452292468335538, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 38, 'G19', 'precipitation', 2, 353.25458615102815, 0, 0.6584235224656094, 0.11082157271135819, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 39, 'G19', 'precipitation', 100, 615.38252893507, 0, 0.6463275748502602, 0.12031544125103756, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 40, 'G20', 'precipitation', 2, 387.7556076334368, 0, 0.6566923000731874, 0.11806024376772425, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 41, 'G20', 'precipitation', 100, 673.7429301630045, 0, 0.6218694608896699, 0.11577820673582509, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 42, 'G21', 'precipitation', 2, 306.8018882133105, 0, 0.6612839958557712, 0.09997800031200159, 60, 1440, 'mm/h');
INSERT INTO public.rf_idf_formulas VALUES (23, 43, 'G21', 'precipitation', 100, 588.0186917415291, 0, 0.6714386612881903, 0.11666902389275843, 60, 1440, 'mm/h');
INSERT INTO public.rf_notes VALUES (6, 0, 'info', 'spatial_model', 'One gpa model was fitted to 22 gauges, on lon, lat and height. About its trend the index varies by 2% over 110.9 km and 2.1e+02 in height, by 2% over 37.94 km, by 2% from gauge to gauge. About its trend the L-CV varies by 3% over 110.1 km and 2.1e+02 in height, by 3% over 38.13 km, by 3% from gauge to gauge. About its trend the L-skewness varies by 0.025 over 111.4 km and 2.1e+02 in height, by 0.025 over 34.92 km, by 0.026 from gauge to gauge. Maxima of one year correlate at 0.04 over 10 km, and 0.04 over 100 km.', NULL);
INSERT INTO public.rf_notes VALUES (6, 1, 'warning', 'upper_limit', 'The fitted gpa cannot exceed 53.7, yet 57.3 was observed. Its rare quantiles may be too low.', 'G08');
INSERT INTO public.rf_notes VALUES (7, 0, 'info', 'spatial_model', 'One gpa model was fitted to 22 gauges, on lon, lat and height. About its trend the index varies by 2% over 112.3 km and 2.1e+02 in height, by 2% over 36.72 km, by 2% from gauge to gauge. About its trend the L-CV varies by 3% over 111.9 km and 2.1e+02 in height, by 3% over 37.3 km, by 3% from gauge to gauge. About its trend the L-skewness varies by 0.026 over 109 km and 2.1e+02 in height, by 0.027 over 34.67 km, by 0.027 from gauge to gauge. Maxima of one year correlate at 0.04 over 10 km, and 0.04 over 100 km.', NULL);
INSERT INTO public.rf_notes VALUES (11, 0, 'info', 'spatial_model', 'One gpa model was fitted to 22 gauges, on lon, lat and height. About its trend the index varies by 2% over 112.4 km and 2.1e+02 in height, by 2% over 37.88 km, by 2% from gauge to gauge. About its trend the L-CV varies by 3% over 110.7 km and 2.1e+02 in height, by 3% over 38.05 km, by 3% from gauge to gauge. About its trend the L-skewness varies by 0.025 over 112.8 km and 2.1e+02 in height, by 0.025 over 36.76 km, by 0.025 from gauge to gauge. Maxima of one year correlate at 0.06 over 10 km, and 0.06 over 100 km.', NULL);
INSERT INTO public.rf_notes VALUES (11, 1, 'warning', 'upper_limit', 'The fitted gpa cannot exceed 162.6, yet 177.4 was observed. Its rare quantiles may be too low.', 'G08');
INSERT INTO public.rf_notes VALUES (25, 0, 'warning', 'heterogeneous_region', 'H1 = 5.24: the region is heterogeneous, so one growth curve may not suit every station. The stations that add most are G00 and G01, with 50% of the spread. Without them H1 would be about 1.7.', NULL);
INSERT INTO public.rf_pointers VALUES (1, 'analysis', 1);
INSERT INTO public.rf_pointers VALUES (1, 'adopted', 1);
INSERT INTO public.rf_pointers VALUES (4, 'analysis', 2);
INSERT INTO public.rf_pointers VALUES (4, 'adopted', 2);
INSERT INTO public.rf_pointers VALUES (7, 'analysis', 3);
INSERT INTO public.rf_pointers VALUES (7, 'adopted', 3);
INSERT INTO public.rf_region_dependence VALUES (36, 0, 0, 6.200442253444601, 0.4139309817003102);
INSERT INTO public.rf_region_dependence VALUES (46, 0, 0, 6.200442253444601, 0.4139309817003102);
INSERT INTO public.rf_region_members VALUES (3, 0, 'G00', 0.19116027576462344, false);
INSERT INTO public.rf_region_members VALUES (3, 1, 'G01', 0.23815898133992622, false);
INSERT INTO public.rf_region_members VALUES (3, 2, 'G02', 0.8875996681910522, false);
INSERT INTO public.rf_region_members VALUES (3, 3, 'G03', 0.6100706092438903, false);
INSERT INTO public.rf_region_members VALUES (3, 4, 'G04', 0.9935066620486451, false);
INSERT INTO public.rf_region_members VALUES (3, 5, 'G05', 1.4976022000964728, false);
INSERT INTO public.rf_region_members VALUES (3, 6, 'G06', 0.7790564392615559, false);
INSERT INTO public.rf_region_members VALUES (3, 7, 'G07', 1.3044659112533628, false);
INSERT INTO public.rf_region_members VALUES (3, 8, 'G08', 0.17129780085630053, false);
INSERT INTO public.rf_region_members VALUES (3, 9, 'G09', 2.149353810542575, false);
INSERT INTO public.rf_region_members VALUES (3, 10, 'G10', 1.3391386349887933, false);
INSERT INTO public.rf_region_members VALUES (3, 11, 'G11', 0.7363654649424856, false);
INSERT INTO public.rf_region_members VALUES (3, 12, 'G12', 2.6100260900915475, false);
INSERT INTO public.rf_region_members VALUES (3, 13, 'G13', 0.3682481997120686, false);
INSERT INTO public.rf_region_members VALUES (3, 14, 'G14', 0.19990293382643984, false);
INSERT INTO public.rf_region_members VALUES (3, 15, 'G15', 0.3524501155325764, false);
INSERT INTO public.rf_region_members VALUES (3, 16, 'G16', 1.4919091150758255, false);
INSERT INTO public.rf_region_members VALUES (3, 17, 'G17', 0.8751508926639273, false);
INSERT INTO public.rf_region_members VALUES (3, 18, 'G18', 2.092544043766845, false);
INSERT INTO public.rf_region_members VALUES (3, 19, 'G19', 0.6047238949048728, false);
INSERT INTO public.rf_region_members VALUES (3, 20, 'G20', 2.396156493910179, false);
INSERT INTO public.rf_region_members VALUES (3, 21, 'G21', 0.11111176198603422, false);
INSERT INTO public.rf_region_members VALUES (4, 0, 'G00', 0.2959614554015329, false);
INSERT INTO public.rf_region_members VALUES (4, 1, 'G01', 0.7105583900944755, false);
INSERT INTO public.rf_region_members VALUES (4, 2, 'G02', 1.106137937653203, false);
INSERT INTO public.rf_region_members VALUES (4, 3, 'G03', 0.33610123687572524, false);
INSERT INTO public.rf_region_members VALUES (4, 4, 'G04', 0.36949906204253813, false);
INSERT INTO public.rf_region_members VALUES (4, 5, 'G05', 1.1241658724533081, false);
INSERT INTO public.rf_region_members VALUES (4, 6, 'G06', 1.7565189072963463, false);
INSERT INTO public.rf_region_members VALUES (4, 7, 'G07', 1.0364843009592817, false);
INSERT INTO public.rf_region_members VALUES (4, 8, 'G08', 0.04324478891398617, false);
INSERT INTO public.rf_region_members VALUES (4, 9, 'G09', 2.1264981972001378, false);
INSERT INTO public.rf_region_members VALUES (4, 10, 'G10', 0.8519399808843333, false);
INSERT INTO public.rf_region_members VALUES (4, 11, 'G11', 1.5534233093242409, false);
INSERT INTO public.rf_region_members VALUES (4, 12, 'G12', 1.3556912800800132, false);
INSERT INTO public.rf_region_members VALUES (4, 13, 'G13', 0.6378081630936431, false);
INSERT INTO public.rf_region_members VALUES (4, 14, 'G14', 0.3538449080651181, false);
INSERT INTO public.rf_region_members VALUES (4, 15, 'G15', 0.3055865372789983, false);
INSERT INTO public.rf_region_members VALUES (4, 16, 'G16', 2.571108595174409, false);
INSERT INTO public.rf_region_members VALUES (4, 17, 'G17', 0.2869821136842199, false);
INSERT INTO public.rf_region_members VALUES (4, 18, 'G18', 1.921912410526675, false);
INSERT INTO public.rf_region_members VALUES (4, 19, 'G19', 0.6860074656409547, false);
INSERT INTO public.rf_region_members VALUES (4, 20, 'G20', 2.5376420400285045, false);
INSERT INTO public.rf_region_members VALUES (4, 21, 'G21', 0.03288304732835637, false);
INSERT INTO public.rf_region_members VALUES (5, 0, 'G00', 0.3660664229051835, false);
INSERT INTO public.rf_region_members VALUES (5, 1, 'G01', 0.2537236335517118, false);
INSERT INTO public.rf_region_members VALUES (5, 2, 'G02', 0.5699041454641417, false);
INSERT INTO public.rf_region_members VALUES (5, 3, 'G03', 0.5263790254790185, false);
INSERT INTO public.rf_region_members VALUES (5, 4, 'G04', 0.2010339917041592, false);
INSERT INTO public.rf_region_members VALUES (5, 5, 'G05', 1.0080385147990285, false);
INSERT INTO public.rf_region_members VALUES (5, 6, 'G06', 1.8413976785535064, false);
INSERT INTO public.rf_region_members VALUES (5, 7, 'G07', 0.9528356084043528, false);
INSERT INTO public.rf_region_members VALUES (5, 8, 'G08', 0.5550474756912405, false);
INSERT INTO public.rf_region_members VALUES (5, 9, 'G09', 1.7016685805567118, false);
INSERT INTO public.rf_region_members VALUES (5, 10, 'G10', 0.6806207378464911, false);
INSERT INTO public.rf_region_members VALUES (5, 11, 'G11', 0.8237965389485806, false);
INSERT INTO public.rf_region_members VALUES (5, 12, 'G12', 2.8996495446941735, false);
INSERT INTO public.rf_region_members VALUES (5, 13, 'G13', 0.059270161545754395, false);
INSERT INTO public.rf_region_members VALUES (5, 14, 'G14', 0.42812219236980603, false);
INSERT INTO public.rf_region_members VALUES (5, 15, 'G15', 0.4423267632902423, false);
INSERT INTO public.rf_region_members VALUES (5, 16, 'G16', 1.3750156318712952, false);
INSERT INTO public.rf_region_members VALUES (5, 17, 'G17', 1.9400559514009326, false);
INSERT INTO public.rf_region_members VALUES (5, 18, 'G18', 1.2506249179781304, false);
INSERT INTO public.rf_region_members VALUES (5, 19, 'G19', 1.5254636724182618, false);
INSERT INTO public.rf_region_members VALUES (5, 20, 'G20', 2.5911043028847596, false);
INSERT INTO public.rf_region_members VALUES (5, 21, 'G21', 0.007854507642515333, false);
INSERT INTO public.rf_region_members VALUES (25, 0, 'G00', 1.7080300109591615, false);
INSERT INTO public.rf_region_members VALUES (25, 1, 'G01', 1.9213292831789484, false);
INSERT INTO public.rf_region_members VALUES (25, 2, 'G02', 0.6069825732153009, false);
INSERT INTO public.rf_region_members VALUES (25, 3, 'G03', 0.06708439024540215, false);
INSERT INTO public.rf_region_members VALUES (25, 4, 'G04', 1.3784911042134853, false);
INSERT INTO public.rf_region_members VALUES (25, 5, 'G05', 0.5274758525120804, false);
INSERT INTO public.rf_region_members VALUES (25, 6, 'G06', 0.9371706407736697, false);
INSERT INTO public.rf_region_members VALUES (25, 7, 'G07', 0.8534361449019503, false);
INSERT INTO public.rf_region_tests VALUES (3, 0, 22, 264, 0.16934239865482084, 0.15590174912380347, 0.0877605560851042, 0.019180908530408596, 'kap', '{"xi": 0.7264883770820914, "alpha": 0.4132230447140497, "k": 0.265914584294492, "h": 0.6347573793277712}', 0.030913916434674935, 0.1173714889299561, 0.1499371291793467, 0.02960167007770601, 0.11444832965318706, 0.15926563505825414, 0.004065471733233181, 0.016606645382712157, 0.018467797902534885, 0.32277837433771195, 0.1760234658718069, -0.5051228050111489, 0.09263004702580412, 'homogeneous');
INSERT INTO public.rf_region_tests VALUES (4, 0, 22, 264, 0.17013893954139997, 0.1416572104129821, 0.07209302911319578, -0.01527667490104281, 'kap', '{"xi": 0.6907276967953706, "alpha": 0.47462419613707424, "k": 0.3501327764737271, "h": 0.7329235868183622}', 0.028764893963108176, 0.10907070754113146, 0.1413583004866812, 0.028410681807733828, 0.11244048837408879, 0.15596467671770425, 0.003924128561704673, 0.01649372641923022, 0.018144688806364537, 0.09026517602687201, -0.20430682232175656, -0.8049945847459036, 0.09370547508285329, 'homogeneous');
INSERT INTO public.rf_region_tests VALUES (5, 0, 22, 264, 0.17296560313654732, 0.165610703515354, 0.08404008705061139, 0.026825528567751507, 'kap', '{"xi": 0.6932912743858362, "alpha": 0.44854630978877325, "k": 0.28483838337997414, "h": 0.7224024158767195}', 0.029290878929730705, 0.10807930096711121, 0.1332972924941482, 0.029861726249639647, 0.1145272407068843, 0.15927263682642437, 0.0041233468567485, 0.016652212092451428, 0.018684773710437044, -0.1384427116468899, -0.38721220363845765, -1.3901877932707696, 0.0760675077080779, 'homogeneous');
INSERT INTO public.rf_region_tests VALUES (25, 0, 8, 200, 0.25374179038365385, 0.23134084400260235, 0.17984795181353103, 0.08995913416200225, 'kap', '{"xi": 0.7804712659082191, "alpha": 0.32710585156501143, "k": -0.10119183303920508, "h": -0.03440478754658779}', 0.09126252388928918, 0.11490008190076273, 0.10495626922202808, 0.03519800492732502, 0.09041086776197606, 0.1153215254270349, 0.010701559887340046, 0.022039411247958166, 0.02674643958131151, 5.238910920667606, 1.1111555505392852, -0.38753779446028835, 0.18016781466447154, 'heterogeneous');
INSERT INTO public.rf_repeatable VALUES (16, 0, '{"regions": [["precipitation", 60, "all", 22, 0.32277837433771195, "homogeneous", "gpa"], ["precipitation", 360, "all", 22, 0.09026517602687201, "homogeneous", "gpa"], ["precipitation", 1440, "all", 22, -0.1384427116468899, "homogeneous", "gpa"]], "stations_published": 22, "stations_read": 22, "stations_in_model": 22, "stations_on_own_record": 0, "stations_regulated": 0, "recurrence": "annual"}');
INSERT INTO public.rf_repeatable VALUES (43, 0, '{"regions": [["value", 0, "all", 8, 5.238910920667606, "heterogeneous", "gev"]], "stations_published": 8, "stations_read": 8, "stations_in_model": 0, "stations_on_own_record": 8, "stations_regulated": 0, "recurrence": "annual"}');
INSERT INTO public.rf_repeatable VALUES (50, 0, '{"regions": [["value", 0, "all", 8, 5.238910920667606, "heterogeneous", "gev"]], "stations_published": 8, "stations_read": 8, "stations_in_model": 0, "stations_on_own_record": 0, "stations_regulated": 0, "recurrence": "annual"}');
INSERT INTO public.rf_results VALUES (1, 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855');
INSERT INTO public.rf_results VALUES (2, '874f2840db8465e579a87462098ea65975a325ad857eb15af85e032634f6464e');
INSERT INTO public.rf_results VALUES (3, 'b80f76077bdd07855c3d1db7d2a30960dff4067235b9f5a357581733455afdfc');
INSERT INTO public.rf_results VALUES (4, '28991d02f8bf74d81990557bec68742fdda1fb89b770de38f9350c2f322644e1');
INSERT INTO public.rf_results VALUES (5, 'c16ad0a53c238dd6b27c108dff52ebe5f44465efd4d5ace1914ae2224e837d50');
INSERT INTO public.rf_results VALUES (6, '71d6d02674ee04cdbccba5b260a4372f3facf3ef8f1532ff070a1fbd858e9db7');
INSERT INTO public.rf_results VALUES (7, '3d3bc961639a6f110823e7f03e130d058da88ab278935f4723291970e2014886');
INSERT INTO public.rf_results VALUES (8, '964eebff9bdf41399707bb41fd6ebe798971cba099a9169dac5fff754967f35c');
INSERT INTO public.rf_results VALUES (9, 'e8233707d2939d5667601611e697dcf8de733b4268c9cbbdcd85fe5075ef54ad');
INSERT INTO public.rf_results VALUES (10, '5fea1bdf610682c799958362c81668d208ffc78369acb91fddfbcc10d1d1c09d');
INSERT INTO public.rf_results VALUES (11, '84cba34801158f046847d75e605999e3bc610e2634239fabbd872abc50c346e6');
INSERT INTO public.rf_results VALUES (12, '1f167c435d9022b450f602249b95f728ccb21dbfef04b50a6206160b72544c42');
INSERT INTO public.rf_results VALUES (13, '51d5940a086d2c53e17297830b943973c7349eede52f72eb3912e2cca1094dc7');
INSERT INTO public.rf_results VALUES (14, '55d1d7b20bd38cfdda564de372a211f4fbeff9f8af0c3fb7c78949531c3fa330');
INSERT INTO public.rf_results VALUES (15, '64f58bace58e9e1dab696925f18e3d021dad8664a8cf3e617e422d0626129235');
INSERT INTO public.rf_results VALUES (16, '9800771864f690e29c1bd91311f4a70f06a24045bad16c21ab7741a7cb5f1b41');
INSERT INTO public.rf_results VALUES (17, '98491830c79691be08dc30594024ff762ad26c782244f69ef570e8ce8d02fec5');
INSERT INTO public.rf_results VALUES (18, 'a3f1cdf326c3966ff79513fcb933823b1f17f8a87d71ebd1f172c01c11dea5ec');
INSERT INTO public.rf_results VALUES (19, 'adb75ccb7ddf3e865350ff06ab29886c2a9bf4900b5d4116bbcf4831fb3c72fe');
INSERT INTO public.rf_results VALUES (20, 'c6eb21da07a6d80b91e4f0cad0799b97c9998be7aeb47ce35ef4047072d01bca');
INSERT INTO public.rf_results VALUES (21, 'd596a2e20f502c48380ae4f01b0f5770e663046bf44edd21ecc5d0a9b8f6ef16');
INSERT INTO public.rf_results VALUES (22, 'e62424f89369511e91c13f81f2dff37dff879d0ef77f4588ca822817faf14721');
INSERT INTO public.rf_results VALUES (23, 'ff89106285d01f1e57e52d749a7d6d6c8b63fdc61676519d8a0591e094af4617');
INSERT INTO public.rf_results VALUES (24, 'daca91d4137ad749ad37492e773123679357879359465a31089420099566e72f');
INSERT INTO public.rf_results VALUES (25, '1e99912ebcffd9aa7c14f976c1a9001cbb1682fd16b9a24101779b983ac1a5b1');
INSERT INTO public.rf_results VALUES (26, '95e6ad2373db1d0b895e6a259502d65b2ad736ea2687c1246f0209328a97aa79');
INSERT INTO public.rf_results VALUES (27, '95f7979ed7b004ffc0e0c41f1f3c80a0c572a35c75a4c839613fe5b2b4c0475b');
INSERT INTO public.rf_results VALUES (28, '48c8568d5348efd6797f4f95ae85c0081a99cfc801303da0847c2b69c95a7298');
INSERT INTO public.rf_results VALUES (29, '58c0894267c22a86a6444254bc6eb28cd64545fc6a972dd91a054244f1ae2f14');
INSERT INTO public.rf_results VALUES (30, '18cb98d3e73e23b345739f1f9dca5b0c0a2c4b32c5db4421d697ea2e7d9a9c5e');
INSERT INTO public.rf_results VALUES (31, '65a9063a28773f28d994d8d18a3eaf6d143f6a475774f5587f544c9a9029a081');
INSERT INTO public.rf_results VALUES (32, '0dddbc370452d7fd36989a2e6ac40bf493b45cf248b7b0b7c92595450d544636');
INSERT INTO public.rf_results VALUES (33, '6c84c2730e4553640bfb42e8b9a0041419a6b8c615ed8639b0643767ee84ff04');
INSERT INTO public.rf_results VALUES (34, 'a6d9a538c92da2008130055f0c26330b233ab50f9b6c42d01df8a8c0d8a10646');
INSERT INTO public.rf_results VALUES (35, '1a401147f549bebbf6af62c3cb95a93f1710dc76b85c4db41989b0bb7fba06d5');
INSERT INTO public.rf_results VALUES (36, '1c08e8c4305cc5c257c553303cb1d0b05870b4a07609dea9dfba34124b1c5dec');
INSERT INTO public.rf_results VALUES (37, '44a10b55c1e0c366976b4d930226bbb0b713c3c7a1edf568ea2940a7734312e6');
INSERT INTO public.rf_results VALUES (38, '631091f6796e47447363e4378b811f65960cc6837c916595d6983be66e816e6f');
INSERT INTO public.rf_results VALUES (39, '8d0e3212fc71eb0670a6c3507e51fc0b149406d9a753f739ad54c7f10116cb21');
INSERT INTO public.rf_results VALUES (40, 'c30f09bb06da8d0f98f54a7838ef3822c6ed8fe058006fb3268aa37d9ed14527');
INSERT INTO public.rf_results VALUES (41, 'c8b5f12b4763a4794a0bb524b9aceed7a8058934299c7d312c2bb6d73a640915');
INSERT INTO public.rf_results VALUES (42, 'd5fbc2f19b2ac248c95445f55cae150d333220d1ad1700989ceac932c7d183ed');
INSERT INTO public.rf_results VALUES (43, 'dd5fe2fd76f78c45da93fc0540ff8ff447e7fdb181c16b906cc29cef806cdb26');
INSERT INTO public.rf_results VALUES (44, 'ff55d35269ce88b39238f77604fda51d17c6d0177efdecc2b46d5a74ef29e232');
INSERT INTO public.rf_results VALUES (45, 'a0d830e70661143b023833eae8442145430d5014b8a12d91bbe88340e4e98819');
INSERT INTO public.rf_results VALUES (46, '164ba93290f3d3d801b4795b5ec650909374ce20e02637136fdde74b0259cd26');
INSERT INTO public.rf_results VALUES (47, '3d7600b5b12dde2ccb9a4a5759d01ff53f15d60e70ad7f5f1288925fcdb0b8be');
INSERT INTO public.rf_results VALUES (48, '8db37eb003170a243e785188852fad7074783100d640a8615169556c71313bbf');
INSERT INTO public.rf_results VALUES (49, 'c2cf3fb11945e75c37947a111f9d8f81bb9ce066d72bb911da181927b142a23b');
INSERT INTO public.rf_results VALUES (50, 'e096c5ec7af62a3028fecde2f059ce5b316912c49f6f967f528fd25290a959d0');
INSERT INTO public.rf_run_choices VALUES (38, 0, 'G01', 'value', 0, 'weighted', 'bulletin17c', '95e6ad2373db1d0b895e6a259502d65b2ad736ea2687c1246f0209328a97aa79');
INSERT INTO public.rf_run_fits VALUES (20, 0, 'precipitation', 60, 'mm', 'all', '964eebff9bdf41399707bb41fd6ebe798971cba099a9169dac5fff754967f35c');
INSERT INTO public.rf_run_fits VALUES (20, 1, 'precipitation', 60, 'mm', '', '71d6d02674ee04cdbccba5b260a4372f3facf3ef8f1532ff070a1fbd858e9db7');
INSERT INTO public.rf_run_fits VALUES (20, 2, 'precipitation', 360, 'mm', 'all', 'e8233707d2939d5667601611e697dcf8de733b4268c9cbbdcd85fe5075ef54ad');
INSERT INTO public.rf_run_fits VALUES (20, 3, 'precipitation', 360, 'mm', '', '3d3bc961639a6f110823e7f03e130d058da88ab278935f4723291970e2014886');
INSERT INTO public.rf_run_fits VALUES (20, 4, 'precipitation', 1440, 'mm', 'all', '5fea1bdf610682c799958362c81668d208ffc78369acb91fddfbcc10d1d1c09d');
INSERT INTO public.rf_run_fits VALUES (20, 5, 'precipitation', 1440, 'mm', '', '84cba34801158f046847d75e605999e3bc610e2634239fabbd872abc50c346e6');
INSERT INTO public.rf_run_fits VALUES (38, 0, 'value', 0, NULL, 'region all', 'a6d9a538c92da2008130055f0c26330b233ab50f9b6c42d01df8a8c0d8a10646');
INSERT INTO public.rf_run_fits VALUES (38, 1, 'value', 0, NULL, 'station G00', '48c8568d5348efd6797f4f95ae85c0081a99cfc801303da0847c2b69c95a7298');
INSERT INTO public.rf_run_fits VALUES (38, 2, 'value', 0, NULL, 'station G01', '95e6ad2373db1d0b895e6a259502d65b2ad736ea2687c1246f0209328a97aa79');
INSERT INTO public.rf_run_fits VALUES (38, 3, 'value', 0, NULL, 'station G02', '95f7979ed7b004ffc0e0c41f1f3c80a0c572a35c75a4c839613fe5b2b4c0475b');
INSERT INTO public.rf_run_fits VALUES (38, 4, 'value', 0, NULL, 'station G03', '18cb98d3e73e23b345739f1f9dca5b0c0a2c4b32c5db4421d697ea2e7d9a9c5e');
INSERT INTO public.rf_run_fits VALUES (38, 5, 'value', 0, NULL, 'station G04', '58c0894267c22a86a6444254bc6eb28cd64545fc6a972dd91a054244f1ae2f14');
INSERT INTO public.rf_run_fits VALUES (38, 6, 'value', 0, NULL, 'station G05', '0dddbc370452d7fd36989a2e6ac40bf493b45cf248b7b0b7c92595450d544636');
INSERT INTO public.rf_run_fits VALUES (38, 7, 'value', 0, NULL, 'station G06', '65a9063a28773f28d994d8d18a3eaf6d143f6a475774f5587f544c9a9029a081');
INSERT INTO public.rf_run_fits VALUES (38, 8, 'value', 0, NULL, 'station G07', '6c84c2730e4553640bfb42e8b9a0041419a6b8c615ed8639b0643767ee84ff04');
INSERT INTO public.rf_run_fits VALUES (49, 0, 'value', 0, NULL, 'all', 'a0d830e70661143b023833eae8442145430d5014b8a12d91bbe88340e4e98819');
INSERT INTO public.rf_run_gauges VALUES (20, 0, 'G00', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 1, 'G01', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 2, 'G02', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 3, 'G03', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 4, 'G04', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 5, 'G05', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 6, 'G06', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 7, 'G07', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 8, 'G08', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 9, 'G09', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 10, 'G10', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 11, 'G11', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 12, 'G12', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 13, 'G13', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 14, 'G14', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 15, 'G15', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 16, 'G16', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 17, 'G17', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 18, 'G18', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 19, 'G19', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 20, 'G20', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 21, 'G21', 'precipitation', 60, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 22, 'G00', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 23, 'G01', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 24, 'G02', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 25, 'G03', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 26, 'G04', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 27, 'G05', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 28, 'G06', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 29, 'G07', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 30, 'G08', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 31, 'G09', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 32, 'G10', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 33, 'G11', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 34, 'G12', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 35, 'G13', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 36, 'G14', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 37, 'G15', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 38, 'G16', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 39, 'G17', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 40, 'G18', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 41, 'G19', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 42, 'G20', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 43, 'G21', 'precipitation', 360, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 44, 'G00', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 45, 'G01', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 46, 'G02', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 47, 'G03', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 48, 'G04', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 49, 'G05', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 50, 'G06', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 51, 'G07', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 52, 'G08', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 53, 'G09', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 54, 'G10', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 55, 'G11', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 56, 'G12', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 57, 'G13', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 58, 'G14', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 59, 'G15', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 60, 'G16', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 61, 'G17', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 62, 'G18', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 63, 'G19', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 64, 'G20', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (20, 65, 'G21', 'precipitation', 1440, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (38, 0, 'G00', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (38, 1, 'G01', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (38, 2, 'G02', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (38, 3, 'G03', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (38, 4, 'G04', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (38, 5, 'G05', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (38, 6, 'G06', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (38, 7, 'G07', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (49, 0, 'G00', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (49, 1, 'G01', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (49, 2, 'G02', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (49, 3, 'G03', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (49, 4, 'G04', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (49, 5, 'G05', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (49, 6, 'G06', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_gauges VALUES (49, 7, 'G07', 'value', 0, 'all', NULL);
INSERT INTO public.rf_run_regions VALUES (1, 'all', 'precipitation', 60, 'mm', true, 3, 17, NULL, NULL);
INSERT INTO public.rf_run_regions VALUES (1, 'all', 'precipitation', 360, 'mm', true, 4, 19, NULL, NULL);
INSERT INTO public.rf_run_regions VALUES (1, 'all', 'precipitation', 1440, 'mm', true, 5, 14, NULL, NULL);
INSERT INTO public.rf_run_regions VALUES (1, 'all', 'precipitation', 120, 'mm', true, 1, 15, NULL, NULL);
INSERT INTO public.rf_run_regions VALUES (2, 'all', 'value', 0, NULL, false, 25, 36, NULL, NULL);
INSERT INTO public.rf_run_regions VALUES (3, 'all', 'value', 0, NULL, false, 25, 46, NULL, NULL);
INSERT INTO public.rf_run_results VALUES (1, 'rf_findings', 13);
INSERT INTO public.rf_run_results VALUES (1, 'rf_fit_numbers', 20);
INSERT INTO public.rf_run_results VALUES (1, 'rf_idf_formulas', 23);
INSERT INTO public.rf_run_results VALUES (1, 'rf_repeatable', 16);
INSERT INTO public.rf_run_results VALUES (1, 'rf_run_fits', 20);
INSERT INTO public.rf_run_results VALUES (1, 'rf_run_gauges', 20);
INSERT INTO public.rf_run_results VALUES (1, 'rf_run_series', 18);
INSERT INTO public.rf_run_results VALUES (1, 'rf_run_sources', 12);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_lmoments', 21);
INSERT INTO public.rf_run_results VALUES (1, 'rf_site_tests', 22);
INSERT INTO public.rf_run_results VALUES (1, 'rf_stations', 2);
INSERT INTO public.rf_run_results VALUES (2, 'rf_findings', 39);
INSERT INTO public.rf_run_results VALUES (2, 'rf_flood_intervals', 41);
INSERT INTO public.rf_run_results VALUES (2, 'rf_flood_thresholds', 41);
INSERT INTO public.rf_run_results VALUES (2, 'rf_repeatable', 43);
INSERT INTO public.rf_run_results VALUES (2, 'rf_run_choices', 38);
INSERT INTO public.rf_run_results VALUES (2, 'rf_run_fits', 38);
INSERT INTO public.rf_run_results VALUES (2, 'rf_run_gauges', 38);
INSERT INTO public.rf_run_results VALUES (2, 'rf_run_series', 35);
INSERT INTO public.rf_run_results VALUES (2, 'rf_run_sources', 37);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_bulletin17c', 42);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_lmoments', 44);
INSERT INTO public.rf_run_results VALUES (2, 'rf_site_tests', 40);
INSERT INTO public.rf_run_results VALUES (2, 'rf_stations', 2);
INSERT INTO public.rf_run_results VALUES (3, 'rf_findings', 47);
INSERT INTO public.rf_run_results VALUES (3, 'rf_repeatable', 50);
INSERT INTO public.rf_run_results VALUES (3, 'rf_run_fits', 49);
INSERT INTO public.rf_run_results VALUES (3, 'rf_run_gauges', 49);
INSERT INTO public.rf_run_results VALUES (3, 'rf_run_series', 35);
INSERT INTO public.rf_run_results VALUES (3, 'rf_run_sources', 48);
INSERT INTO public.rf_run_results VALUES (3, 'rf_site_lmoments', 44);
INSERT INTO public.rf_run_results VALUES (3, 'rf_site_tests', 40);
INSERT INTO public.rf_run_results VALUES (3, 'rf_stations', 2);
INSERT INTO public.rf_run_series VALUES (18, 0, 'G00', 1, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 1, 'G01', 4, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 2, 'G02', 7, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 3, 'G03', 10, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 4, 'G04', 13, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 5, 'G05', 16, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 6, 'G06', 19, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 7, 'G07', 22, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 8, 'G08', 25, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 9, 'G09', 28, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 10, 'G10', 31, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 11, 'G11', 34, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 12, 'G12', 37, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 13, 'G13', 40, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 14, 'G14', 43, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 15, 'G15', 46, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 16, 'G16', 49, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 17, 'G17', 52, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 18, 'G18', 55, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 19, 'G19', 58, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 20, 'G20', 61, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 21, 'G21', 64, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 22, 'G00', 2, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 23, 'G01', 5, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 24, 'G02', 8, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 25, 'G03', 11, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 26, 'G04', 14, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 27, 'G05', 17, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 28, 'G06', 20, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 29, 'G07', 23, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 30, 'G08', 26, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 31, 'G09', 29, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 32, 'G10', 32, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 33, 'G11', 35, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 34, 'G12', 38, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 35, 'G13', 41, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 36, 'G14', 44, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 37, 'G15', 47, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 38, 'G16', 50, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 39, 'G17', 53, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 40, 'G18', 56, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 41, 'G19', 59, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 42, 'G20', 62, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 43, 'G21', 65, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 44, 'G00', 3, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 45, 'G01', 6, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 46, 'G02', 9, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 47, 'G03', 12, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 48, 'G04', 15, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 49, 'G05', 18, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 50, 'G06', 21, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 51, 'G07', 24, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 52, 'G08', 27, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 53, 'G09', 30, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 54, 'G10', 33, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 55, 'G11', 36, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 56, 'G12', 39, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 57, 'G13', 42, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 58, 'G14', 45, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 59, 'G15', 48, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 60, 'G16', 51, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 61, 'G17', 54, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 62, 'G18', 57, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 63, 'G19', 60, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 64, 'G20', 63, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (18, 65, 'G21', 66, 'rain.csv', 'mm', 1);
INSERT INTO public.rf_run_series VALUES (35, 0, 'G00', 67, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (35, 1, 'G01', 68, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (35, 2, 'G02', 69, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (35, 3, 'G03', 70, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (35, 4, 'G04', 71, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (35, 5, 'G05', 72, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (35, 6, 'G06', 73, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_series VALUES (35, 7, 'G07', 74, 'peaks.csv', NULL, 1);
INSERT INTO public.rf_run_sources VALUES (12, 0, 'values', 'rain.csv', 1);
INSERT INTO public.rf_run_sources VALUES (12, 1, 'stations', 'stations.csv', 2);
INSERT INTO public.rf_run_sources VALUES (37, 0, 'values', 'peaks.csv', 3);
INSERT INTO public.rf_run_sources VALUES (37, 1, 'stations', 'stations.csv', 2);
INSERT INTO public.rf_run_sources VALUES (37, 2, 'intervals', 'intervals.csv', 4);
INSERT INTO public.rf_run_sources VALUES (48, 0, 'values', 'peaks.csv', 3);
INSERT INTO public.rf_run_sources VALUES (48, 1, 'stations', 'stations.csv', 2);
INSERT INTO public.rf_runs VALUES (2, 4, 'analysis', 'complete', '2026-12-31 12:28:33.799601+00', '2026-12-31 12:28:34.06239+00', '0.2.0', '{"name": null, "sources": [{"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "peaks.csv", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": null, "duration": null, "duration_unit": null, "durations": null, "season": null, "completeness": 0.9, "negative": false, "unit": null, "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "month": null, "day": null, "time": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": ["stations.csv"], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": [], "regulated": "keep"}, "decisions": [{"exclude": null, "include": null, "move": null, "isolate": null, "region": null, "station": "G01", "reviewed": null, "years": [], "duration": null, "to": null, "distribution": null, "use": "weighted", "checksum": [], "reason": "A made-up practice"}], "regions": {"method": "single", "column": null, "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "auto", "estimator": "bulletin17c", "index": "mean", "zeros": "values", "projection": false, "recurrence": "annual", "return_periods": [2.0, 100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "spatial": {"attributes": null}, "bulletin17c": {"skew": null, "regional_skew": null, "regional_skew_mse": null, "weighting": null, "low_outliers": null, "thresholds": null, "intervals": "intervals.csv"}, "idf": null, "at_site": null, "nonstationary": null, "publishing": {"hold_on": []}, "adoption": {"drift": 0.1}, "schedule": null}', 1, 0, NULL, '2026-12-31 12:28:34.1481+00', 'annual');
INSERT INTO public.rf_runs VALUES (1, 1, 'analysis', 'complete', '2026-12-31 12:28:32.067972+00', '2026-12-31 12:28:33.519914+00', '0.2.0', '{"name": null, "sources": [{"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "rain.csv", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": "precipitation", "duration": null, "duration_unit": null, "durations": null, "season": null, "completeness": 0.9, "negative": false, "unit": "mm", "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "month": null, "day": null, "time": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": ["stations.csv"], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": [], "regulated": "keep"}, "decisions": [], "regions": {"method": "single", "column": null, "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "auto", "estimator": "spatial", "index": "mean", "zeros": "values", "projection": false, "recurrence": "annual", "return_periods": [2.0, 100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "spatial": {"attributes": ["lon", "lat", "height"]}, "bulletin17c": null, "idf": {"durations": [120], "reading_interval": null}, "at_site": null, "nonstationary": null, "publishing": {"hold_on": []}, "adoption": {"drift": 0.1}, "schedule": null}', 3, 0, NULL, '2026-12-31 12:28:33.702371+00', 'annual');
INSERT INTO public.rf_runs VALUES (3, 7, 'analysis', 'complete', '2026-12-31 12:28:34.233182+00', '2026-12-31 12:28:34.337394+00', '0.2.0', '{"name": null, "sources": [{"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "peaks.csv", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": null, "duration": null, "duration_unit": null, "durations": null, "season": null, "completeness": 0.9, "negative": false, "unit": null, "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "month": null, "day": null, "time": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": ["stations.csv"], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": [], "regulated": "keep"}, "decisions": [], "regions": {"method": "single", "column": null, "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "gev", "estimator": "partial-pooling", "index": "mean", "zeros": "values", "projection": false, "recurrence": "annual", "return_periods": [2.0, 100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "spatial": {"attributes": null}, "bulletin17c": null, "idf": null, "at_site": null, "nonstationary": null, "publishing": {"hold_on": []}, "adoption": {"drift": 0.1}, "schedule": null}', 1, 0, NULL, '2026-12-31 12:28:34.4617+00', 'annual');
INSERT INTO public.rf_series VALUES (1, 1, 'G00', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (2, 1, 'G00', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (3, 1, 'G00', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (4, 1, 'G01', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (5, 1, 'G01', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (6, 1, 'G01', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (7, 1, 'G02', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (8, 1, 'G02', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (9, 1, 'G02', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (10, 1, 'G03', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (11, 1, 'G03', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (12, 1, 'G03', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (13, 1, 'G04', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (14, 1, 'G04', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (15, 1, 'G04', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (16, 1, 'G05', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (17, 1, 'G05', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (18, 1, 'G05', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (19, 1, 'G06', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (20, 1, 'G06', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (21, 1, 'G06', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (22, 1, 'G07', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (23, 1, 'G07', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (24, 1, 'G07', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (25, 1, 'G08', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (26, 1, 'G08', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (27, 1, 'G08', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (28, 1, 'G09', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (29, 1, 'G09', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (30, 1, 'G09', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (31, 1, 'G10', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (32, 1, 'G10', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (33, 1, 'G10', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (34, 1, 'G11', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (35, 1, 'G11', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (36, 1, 'G11', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (37, 1, 'G12', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (38, 1, 'G12', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (39, 1, 'G12', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (40, 1, 'G13', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (41, 1, 'G13', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (42, 1, 'G13', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (43, 1, 'G14', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (44, 1, 'G14', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (45, 1, 'G14', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (46, 1, 'G15', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (47, 1, 'G15', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (48, 1, 'G15', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (49, 1, 'G16', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (50, 1, 'G16', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (51, 1, 'G16', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (52, 1, 'G17', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (53, 1, 'G17', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (54, 1, 'G17', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (55, 1, 'G18', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (56, 1, 'G18', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (57, 1, 'G18', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (58, 1, 'G19', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (59, 1, 'G19', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (60, 1, 'G19', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (61, 1, 'G20', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (62, 1, 'G20', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (63, 1, 'G20', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (64, 1, 'G21', 'precipitation', 60, 'mm');
INSERT INTO public.rf_series VALUES (65, 1, 'G21', 'precipitation', 360, 'mm');
INSERT INTO public.rf_series VALUES (66, 1, 'G21', 'precipitation', 1440, 'mm');
INSERT INTO public.rf_series VALUES (67, 3, 'G00', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (68, 3, 'G01', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (69, 3, 'G02', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (70, 3, 'G03', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (71, 3, 'G04', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (72, 3, 'G05', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (73, 3, 'G06', 'value', 0, NULL);
INSERT INTO public.rf_series VALUES (74, 3, 'G07', 'value', 0, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1991, 31.5, 2, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1992, 27.1, 3, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1993, 21.4, 4, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1994, 20, 5, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1995, 19.4, 6, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1996, 36.3, 7, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1997, 16, 8, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1998, 20.2, 9, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 1999, 23.1, 10, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2000, 25.1, 11, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2001, 29.2, 12, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (1, 2002, 16.7, 13, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1991, 53, 14, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1992, 41.1, 15, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1993, 34.4, 16, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1994, 31.1, 17, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1995, 31.1, 18, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1996, 49.9, 19, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1997, 23.2, 20, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1998, 29.7, 21, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 1999, 34.2, 22, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2000, 35, 23, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2001, 46.2, 24, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (2, 2002, 26.6, 25, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1991, 96.6, 26, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1992, 77.5, 27, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1993, 58.1, 28, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1994, 57.8, 29, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1995, 59.5, 30, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1996, 122.5, 31, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1997, 46.8, 32, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1998, 63.7, 33, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 1999, 67.1, 34, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2000, 85.6, 35, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2001, 90.4, 36, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (3, 2002, 54, 37, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1991, 20.9, 38, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1992, 23.6, 39, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1993, 22.1, 40, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1994, 25.9, 41, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1995, 36.8, 42, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1996, 24.1, 43, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1997, 28, 44, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1998, 34.1, 45, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 1999, 32.6, 46, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2000, 46.8, 47, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2001, 14.1, 48, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (4, 2002, 39, 49, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1991, 33.8, 50, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1992, 39.2, 51, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1993, 31.7, 52, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1994, 36, 53, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1995, 52.9, 54, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1996, 37.3, 55, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1997, 37.7, 56, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1998, 52.8, 57, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 1999, 49.2, 58, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2000, 73.2, 59, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2001, 21, 60, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (5, 2002, 55.3, 61, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1991, 62.2, 62, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1992, 67.1, 63, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1993, 61.3, 64, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1994, 69.2, 65, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1995, 105.7, 66, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1996, 75.7, 67, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1997, 78.2, 68, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1998, 106.9, 69, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 1999, 106.9, 70, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2000, 136.9, 71, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2001, 43.8, 72, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (6, 2002, 103.6, 73, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1991, 32, 74, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1992, 26.6, 75, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1993, 16.7, 76, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1994, 24.6, 77, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1995, 25.8, 78, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1996, 28.9, 79, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1997, 21.7, 80, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1998, 33.4, 81, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 1999, 35.2, 82, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2000, 20.4, 83, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2001, 23, 84, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (7, 2002, 30.7, 85, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1991, 48, 86, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1992, 38, 87, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1993, 24.9, 88, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1994, 40, 89, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1995, 37.9, 90, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1996, 47.4, 91, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1997, 28.9, 92, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1998, 50.7, 93, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 1999, 50, 94, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2000, 28.7, 95, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2001, 35.5, 96, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (8, 2002, 43.1, 97, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1991, 102.4, 98, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1992, 77.8, 99, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1993, 51.3, 100, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1994, 77.7, 101, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1995, 83.9, 102, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1996, 89.4, 103, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1997, 57.8, 104, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1998, 104.9, 105, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 1999, 111.8, 106, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 2000, 60.3, 107, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 2001, 67.8, 108, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (9, 2002, 85.1, 109, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1991, 14.5, 110, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1992, 25.4, 111, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1993, 18.2, 112, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1994, 13.5, 113, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1995, 17.4, 114, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1996, 28.7, 115, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1997, 18.5, 116, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1998, 28.4, 117, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 1999, 32.3, 118, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 2000, 20.4, 119, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 2001, 15.2, 120, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (10, 2002, 14, 121, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1991, 20.8, 122, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1992, 37.8, 123, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1993, 26.8, 124, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1994, 22.8, 125, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1995, 27.9, 126, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1996, 41, 127, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1997, 29.5, 128, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1998, 44.1, 129, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 1999, 50, 130, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 2000, 34.9, 131, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 2001, 22.4, 132, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (11, 2002, 19, 133, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1991, 45.5, 134, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1992, 70.8, 135, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1993, 58, 136, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1994, 38.1, 137, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1995, 50.3, 138, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1996, 91.6, 139, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1997, 53.8, 140, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1998, 87.5, 141, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 1999, 111.3, 142, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 2000, 66.5, 143, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 2001, 46.5, 144, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (12, 2002, 44.5, 145, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1991, 36.3, 146, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1992, 22.9, 147, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1993, 42.6, 148, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1994, 31.9, 149, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1995, 27.9, 150, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1996, 24, 151, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1997, 26.6, 152, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1998, 35.1, 153, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 1999, 25.2, 154, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 2000, 36.6, 155, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 2001, 35.4, 156, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (13, 2002, 42, 157, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1991, 51, 158, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1992, 32.2, 159, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1993, 69.7, 160, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1994, 50.7, 161, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1995, 41.2, 162, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1996, 34.4, 163, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1997, 41.6, 164, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1998, 57.9, 165, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 1999, 40.4, 166, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 2000, 59.9, 167, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 2001, 52.6, 168, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (14, 2002, 64.2, 169, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1991, 108.7, 170, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1992, 66.2, 171, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1993, 151.4, 172, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1994, 95.4, 173, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1995, 89.1, 174, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1996, 64.4, 175, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1997, 80.3, 176, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1998, 113.3, 177, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 1999, 75.6, 178, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 2000, 117.9, 179, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 2001, 103, 180, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (15, 2002, 128.6, 181, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1991, 29, 182, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1992, 23.3, 183, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1993, 25, 184, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1994, 34.4, 185, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1995, 18.8, 186, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1996, 20.9, 187, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1997, 20.5, 188, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1998, 37.4, 189, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 1999, 37, 190, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 2000, 35.4, 191, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 2001, 23.9, 192, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (16, 2002, 20.6, 193, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1991, 42.1, 194, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1992, 35.6, 195, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1993, 34, 196, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1994, 51.7, 197, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1995, 27, 198, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1996, 31.1, 199, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1997, 31.2, 200, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1998, 48.3, 201, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 1999, 50.9, 202, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 2000, 56.2, 203, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 2001, 33.5, 204, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (17, 2002, 32.2, 205, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1991, 85.8, 206, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1992, 71.2, 207, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1993, 67.6, 208, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1994, 98, 209, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1995, 58.1, 210, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1996, 62.4, 211, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1997, 64.6, 212, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1998, 104.9, 213, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 1999, 106.6, 214, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 2000, 114.2, 215, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 2001, 74.2, 216, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (18, 2002, 72.9, 217, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1991, 29.7, 218, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1992, 24.5, 219, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1993, 20.1, 220, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1994, 20.3, 221, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1995, 31.5, 222, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1996, 37.8, 223, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1997, 27.9, 224, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1998, 26.6, 225, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 1999, 29.5, 226, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 2000, 17.4, 227, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 2001, 24.5, 228, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (19, 2002, 22.4, 229, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1991, 46.8, 230, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1992, 36.9, 231, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1993, 31.4, 232, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1994, 28.5, 233, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1995, 45.4, 234, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1996, 55, 235, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1997, 40.3, 236, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1998, 38.5, 237, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 1999, 39.1, 238, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 2000, 30, 239, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 2001, 34.9, 240, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (20, 2002, 34.3, 241, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1991, 93, 242, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1992, 70.1, 243, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1993, 63.9, 244, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1994, 62.6, 245, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1995, 91.2, 246, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1996, 102.8, 247, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1997, 69.5, 248, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1998, 74.9, 249, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 1999, 89.8, 250, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 2000, 54.8, 251, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 2001, 67.1, 252, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (21, 2002, 70.9, 253, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1991, 30, 254, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1992, 16.7, 255, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1993, 24, 256, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1994, 20.8, 257, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1995, 24.6, 258, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1996, 33.2, 259, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1997, 18.7, 260, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1998, 19, 261, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 1999, 19.4, 262, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 2000, 20.5, 263, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 2001, 28.5, 264, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (22, 2002, 19.6, 265, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1991, 45.2, 266, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1992, 23.6, 267, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1993, 36.3, 268, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1994, 33.1, 269, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1995, 36.2, 270, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1996, 42.8, 271, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1997, 31.8, 272, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1998, 26, 273, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 1999, 27, 274, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 2000, 30.1, 275, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 2001, 43.5, 276, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (23, 2002, 25.7, 277, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1991, 81.8, 278, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1992, 50.8, 279, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1993, 78, 280, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1994, 65.7, 281, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1995, 78.1, 282, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1996, 97.6, 283, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1997, 59.7, 284, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1998, 58, 285, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 1999, 51.3, 286, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 2000, 63.7, 287, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 2001, 81.3, 288, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (24, 2002, 53.3, 289, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1991, 42.5, 290, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1992, 38, 291, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1993, 22.4, 292, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1994, 30, 293, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1995, 21.1, 294, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1996, 31.7, 295, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1997, 25.5, 296, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1998, 36, 297, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 1999, 57.3, 298, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 2000, 34.1, 299, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 2001, 49.9, 300, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (25, 2002, 28.6, 301, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1991, 67.5, 302, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1992, 54.9, 303, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1993, 31.2, 304, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1994, 43.4, 305, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1995, 34.4, 306, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1996, 50.9, 307, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1997, 38.3, 308, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1998, 53.5, 309, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 1999, 77.4, 310, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 2000, 52.4, 311, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 2001, 79.7, 312, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (26, 2002, 42.9, 313, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1991, 138.8, 314, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1992, 109.1, 315, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1993, 56.2, 316, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1994, 90.9, 317, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1995, 63.6, 318, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1996, 102.9, 319, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1997, 72.4, 320, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1998, 94.9, 321, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 1999, 177.4, 322, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 2000, 107, 323, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 2001, 160.4, 324, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (27, 2002, 77.2, 325, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1991, 41.5, 326, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1992, 9.1, 327, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1993, 20.2, 328, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1994, 43.6, 329, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1995, 21.8, 330, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1996, 25.6, 331, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1997, 17.2, 332, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1998, 34.6, 333, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 1999, 15.4, 334, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 2000, 24.5, 335, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 2001, 23.9, 336, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (28, 2002, 17.7, 337, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1991, 59, 338, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1992, 15, 339, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1993, 31.2, 340, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1994, 62.8, 341, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1995, 34.9, 342, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1996, 35.6, 343, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1997, 24.6, 344, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1998, 56.7, 345, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 1999, 22.5, 346, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 2000, 37.7, 347, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 2001, 33.7, 348, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (29, 2002, 24.9, 349, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1991, 110.6, 350, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1992, 28.8, 351, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1993, 61.1, 352, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1994, 132, 353, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1995, 72.3, 354, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1996, 76.1, 355, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1997, 50.8, 356, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1998, 105, 357, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 1999, 46.9, 358, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 2000, 72.5, 359, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 2001, 66.6, 360, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (30, 2002, 51.3, 361, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1991, 44.2, 362, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1992, 31.9, 363, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1993, 21.9, 364, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1994, 46.2, 365, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1995, 25.4, 366, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1996, 23.6, 367, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1997, 20, 368, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1998, 19.6, 369, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 1999, 23.9, 370, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 2000, 54.3, 371, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 2001, 27.8, 372, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (31, 2002, 19, 373, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1991, 69.1, 374, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1992, 48.5, 375, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1993, 36.7, 376, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1994, 69.5, 377, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1995, 35.9, 378, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1996, 35.2, 379, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1997, 29.4, 380, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1998, 31.4, 381, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 1999, 35.5, 382, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 2000, 65.8, 383, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 2001, 37.9, 384, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (32, 2002, 28.4, 385, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1991, 138.5, 386, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1992, 100.3, 387, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1993, 72.4, 388, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1994, 135.1, 389, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1995, 74, 390, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1996, 73.9, 391, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1997, 56.2, 392, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1998, 65.8, 393, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 1999, 80.7, 394, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 2000, 154.9, 395, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 2001, 84.8, 396, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (33, 2002, 59.4, 397, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1991, 31.7, 398, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1992, 19.6, 399, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1993, 18.5, 400, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1994, 15.6, 401, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1995, 28.6, 402, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1996, 17.4, 403, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1997, 22.4, 404, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1998, 16, 405, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 1999, 29.5, 406, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 2000, 39.9, 407, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 2001, 23.5, 408, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (34, 2002, 40.9, 409, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1991, 47.7, 410, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1992, 24.2, 411, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1993, 25.6, 412, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1994, 24.6, 413, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1995, 36.1, 414, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1996, 26.1, 415, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1997, 35.3, 416, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1998, 23.8, 417, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 1999, 46.6, 418, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 2000, 61.9, 419, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 2001, 40, 420, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (35, 2002, 61.4, 421, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1991, 92.5, 422, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1992, 55, 423, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1993, 53.3, 424, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1994, 51.7, 425, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1995, 75.8, 426, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1996, 54.5, 427, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1997, 66.5, 428, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1998, 47.2, 429, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 1999, 95.8, 430, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 2000, 124.2, 431, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 2001, 69.3, 432, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (36, 2002, 110.9, 433, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1991, 27.7, 434, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1992, 26.7, 435, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1993, 18.5, 436, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1994, 27.2, 437, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1995, 23.6, 438, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1996, 40.2, 439, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1997, 28.1, 440, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1998, 17.3, 441, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 1999, 12.8, 442, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 2000, 27.4, 443, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 2001, 35.3, 444, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (37, 2002, 26.1, 445, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1991, 38.7, 446, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1992, 43.6, 447, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1993, 29.8, 448, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1994, 37.9, 449, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1995, 33.5, 450, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1996, 55.3, 451, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1997, 48.6, 452, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1998, 23.5, 453, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 1999, 18.9, 454, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 2000, 40.7, 455, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 2001, 57.8, 456, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (38, 2002, 40, 457, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1991, 82.8, 458, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1992, 85.1, 459, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1993, 62.5, 460, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1994, 78.9, 461, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1995, 76.7, 462, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1996, 117.8, 463, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1997, 97.7, 464, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1998, 48.7, 465, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 1999, 41.5, 466, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 2000, 74.1, 467, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 2001, 101.3, 468, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (39, 2002, 82.7, 469, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1991, 19.1, 470, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1992, 27.2, 471, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1993, 18.3, 472, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1994, 36.8, 473, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1995, 21.1, 474, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1996, 16.9, 475, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1997, 24.5, 476, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1998, 34.9, 477, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 1999, 19.6, 478, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 2000, 27.3, 479, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 2001, 42.9, 480, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (40, 2002, 32.7, 481, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1991, 27.5, 482, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1992, 40.8, 483, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1993, 26.5, 484, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1994, 59.8, 485, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1995, 37.1, 486, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1996, 26.4, 487, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1997, 41.5, 488, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1998, 52.3, 489, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 1999, 27, 490, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 2000, 49, 491, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 2001, 68.7, 492, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (41, 2002, 51, 493, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1991, 55.2, 494, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1992, 85.4, 495, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1993, 53.9, 496, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1994, 119.9, 497, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1995, 77.1, 498, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1996, 54.2, 499, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1997, 73.9, 500, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1998, 95.6, 501, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 1999, 60.8, 502, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 2000, 89.3, 503, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 2001, 134.3, 504, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (42, 2002, 94.6, 505, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1991, 27.7, 506, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1992, 20, 507, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1993, 17.3, 508, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1994, 45.3, 509, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1995, 24.1, 510, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1996, 27.9, 511, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1997, 21.6, 512, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1998, 38, 513, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 1999, 43.8, 514, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 2000, 25.7, 515, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 2001, 31, 516, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (43, 2002, 20.2, 517, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1991, 42.2, 518, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1992, 28.3, 519, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1993, 26.4, 520, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1994, 61.7, 521, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1995, 36.7, 522, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1996, 43.1, 523, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1997, 32.3, 524, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1998, 61.5, 525, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 1999, 62.6, 526, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 2000, 36.6, 527, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 2001, 45.5, 528, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (44, 2002, 31.8, 529, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1991, 78, 530, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1992, 51.7, 531, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1993, 63.4, 532, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1994, 122.3, 533, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1995, 72.1, 534, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1996, 85.5, 535, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1997, 66.5, 536, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1998, 119.1, 537, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 1999, 116.6, 538, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 2000, 70.7, 539, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 2001, 96.6, 540, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (45, 2002, 60.7, 541, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1991, 16.8, 542, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1992, 11.1, 543, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1993, 33.7, 544, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1994, 25.9, 545, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1995, 16.5, 546, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1996, 23.3, 547, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1997, 21.8, 548, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1998, 16.4, 549, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 1999, 21.7, 550, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 2000, 23.3, 551, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 2001, 27.8, 552, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (46, 2002, 34.1, 553, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1991, 25, 554, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1992, 17.3, 555, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1993, 47.7, 556, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1994, 35.9, 557, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1995, 25.9, 558, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1996, 31.5, 559, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1997, 34.8, 560, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1998, 24.8, 561, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 1999, 30.7, 562, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 2000, 37, 563, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 2001, 43.2, 564, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (47, 2002, 52.9, 565, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1991, 51.1, 566, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1992, 34.7, 567, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1993, 97.7, 568, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1994, 79.6, 569, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1995, 54.1, 570, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1996, 65.6, 571, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1997, 67.6, 572, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1998, 46.4, 573, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 1999, 58, 574, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 2000, 67.9, 575, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 2001, 79, 576, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (48, 2002, 106.8, 577, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1991, 30.7, 578, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1992, 16.5, 579, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1993, 13.7, 580, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1994, 29.8, 581, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1995, 24.7, 582, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1996, 13.9, 583, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1997, 32.1, 584, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1998, 25.2, 585, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 1999, 36.1, 586, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 2000, 26.4, 587, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 2001, 27.3, 588, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (49, 2002, 24, 589, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1991, 47, 590, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1992, 25.1, 591, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1993, 19.1, 592, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1994, 42.9, 593, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1995, 39.4, 594, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1996, 21.4, 595, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1997, 46.8, 596, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1998, 37.9, 597, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 1999, 50.5, 598, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 2000, 39.5, 599, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 2001, 46.5, 600, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (50, 2002, 38, 601, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1991, 98.4, 602, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1992, 49.3, 603, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1993, 45.1, 604, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1994, 83.9, 605, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1995, 75.1, 606, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1996, 46.5, 607, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1997, 89.6, 608, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1998, 72.9, 609, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 1999, 106.1, 610, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 2000, 75.3, 611, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 2001, 88.9, 612, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (51, 2002, 78, 613, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1991, 32, 614, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1992, 17.6, 615, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1993, 20.2, 616, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1994, 38.8, 617, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1995, 32.6, 618, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1996, 15.3, 619, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1997, 18.7, 620, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1998, 27.2, 621, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 1999, 19.1, 622, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 2000, 29.9, 623, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 2001, 28.9, 624, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (52, 2002, 33, 625, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1991, 54.2, 626, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1992, 26.9, 627, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1993, 28.7, 628, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1994, 59.3, 629, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1995, 43.1, 630, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1996, 22, 631, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1997, 27.8, 632, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1998, 41.2, 633, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 1999, 28.1, 634, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 2000, 45.7, 635, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 2001, 38.7, 636, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (53, 2002, 47.5, 637, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1991, 96.7, 638, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1992, 50.8, 639, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1993, 55.8, 640, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1994, 122.1, 641, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1995, 97.9, 642, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1996, 41.2, 643, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1997, 48.7, 644, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1998, 86, 645, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 1999, 65.1, 646, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 2000, 100.7, 647, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 2001, 84.6, 648, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (54, 2002, 97, 649, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1991, 27.3, 650, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1992, 20, 651, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1993, 23.5, 652, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1994, 32.5, 653, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1995, 22.4, 654, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1996, 50.5, 655, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1997, 17.3, 656, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1998, 22.9, 657, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 1999, 37.3, 658, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 2000, 23, 659, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 2001, 20.6, 660, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (55, 2002, 18.1, 661, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1991, 43.5, 662, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1992, 30.7, 663, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1993, 33.1, 664, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1994, 44.7, 665, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1995, 36.2, 666, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1996, 74.2, 667, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1997, 25.7, 668, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1998, 36.4, 669, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 1999, 56.2, 670, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 2000, 35, 671, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 2001, 28.7, 672, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (56, 2002, 28.4, 673, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1991, 80.1, 674, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1992, 53.3, 675, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1993, 69.4, 676, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1994, 92.9, 677, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1995, 71.3, 678, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1996, 144.9, 679, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1997, 50.2, 680, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1998, 72.7, 681, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 1999, 111.4, 682, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 2000, 63.2, 683, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 2001, 55.1, 684, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (57, 2002, 52.4, 685, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1991, 22.8, 686, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1992, 28, 687, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1993, 34.7, 688, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1994, 31.7, 689, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1995, 43.5, 690, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1996, 38.7, 691, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1997, 24.1, 692, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1998, 44, 693, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 1999, 34, 694, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 2000, 23, 695, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 2001, 30.3, 696, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (58, 2002, 37.1, 697, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1991, 33.7, 698, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1992, 41.1, 699, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1993, 48.9, 700, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1994, 44, 701, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1995, 65.1, 702, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1996, 56.6, 703, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1997, 38.6, 704, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1998, 61, 705, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 1999, 58.3, 706, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 2000, 31.4, 707, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 2001, 41.1, 708, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (59, 2002, 53.9, 709, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1991, 71.5, 710, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1992, 77.6, 711, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1993, 91.7, 712, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1994, 93.6, 713, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1995, 132.4, 714, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1996, 108, 715, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1997, 69.7, 716, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1998, 123.3, 717, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 1999, 111.4, 718, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 2000, 70.2, 719, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 2001, 79.3, 720, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (60, 2002, 121.2, 721, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1991, 30.9, 722, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1992, 25.7, 723, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1993, 35, 724, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1994, 31.2, 725, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1995, 52.6, 726, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1996, 38.2, 727, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1997, 26.6, 728, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1998, 25.6, 729, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 1999, 24.8, 730, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 2000, 26.5, 731, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 2001, 34.2, 732, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (61, 2002, 23.5, 733, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1991, 39.9, 734, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1992, 35.2, 735, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1993, 56.4, 736, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1994, 42.6, 737, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1995, 84.1, 738, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1996, 64.4, 739, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1997, 40.8, 740, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1998, 37.4, 741, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 1999, 36.2, 742, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 2000, 38.8, 743, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 2001, 50.4, 744, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (62, 2002, 36.6, 745, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1991, 86.1, 746, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1992, 77.8, 747, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1993, 109.9, 748, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1994, 92.6, 749, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1995, 191, 750, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1996, 129.6, 751, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1997, 71, 752, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1998, 80.4, 753, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 1999, 70.4, 754, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 2000, 72.6, 755, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 2001, 109.6, 756, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (63, 2002, 68.7, 757, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1991, 21.8, 758, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1992, 33.6, 759, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1993, 18.5, 760, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1994, 18, 761, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1995, 25.9, 762, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1996, 31.5, 763, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1997, 26.9, 764, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1998, 14.8, 765, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 1999, 17.9, 766, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 2000, 22.8, 767, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 2001, 42.5, 768, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (64, 2002, 31.6, 769, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1991, 30.1, 770, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1992, 47.7, 771, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1993, 30.3, 772, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1994, 27.4, 773, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1995, 36.5, 774, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1996, 50.3, 775, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1997, 43.3, 776, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1998, 21.5, 777, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 1999, 28.9, 778, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 2000, 37.4, 779, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 2001, 61.3, 780, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (65, 2002, 44.8, 781, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1991, 59.6, 782, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1992, 91.8, 783, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1993, 60.8, 784, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1994, 52.3, 785, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1995, 71.6, 786, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1996, 94.8, 787, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1997, 80.7, 788, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1998, 44.9, 789, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 1999, 54.6, 790, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 2000, 68.2, 791, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 2001, 119.9, 792, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (66, 2002, 91.6, 793, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1991, 149.6, 2, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1992, 178.6, 3, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1993, 157.7, 4, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1994, 250.8, 5, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1995, 211.7, 6, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1996, 174.6, 7, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1997, 169.5, 8, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1998, 204.5, 9, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 1999, 161.3, 10, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2000, 154.1, 11, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2001, 204.4, 12, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2002, 303.8, 13, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2003, 176.7, 14, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2004, 166.1, 15, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2005, 146.8, 16, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2006, 142.1, 17, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2007, 206.2, 18, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2008, 220, 19, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2009, 185.9, 20, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2010, 198.4, 21, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2011, 190, 22, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2012, 190.8, 23, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2013, 136.8, 24, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2014, 169.4, 25, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (67, 2015, 189.8, 26, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1991, 243.2, 27, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1992, 472, 28, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1993, 233.4, 29, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1994, 458.1, 30, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1995, 380.1, 31, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1996, 523.1, 32, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1997, 374.4, 33, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1998, 303, 34, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 1999, 421.8, 35, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2000, 326.2, 36, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2001, 362.7, 37, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2002, 386.1, 38, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2003, 367.5, 39, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2004, 361.9, 40, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2005, 302.3, 41, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2006, 361.9, 42, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2007, 209.7, 43, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2008, 365.1, 44, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2009, 272.8, 45, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2010, 522.2, 46, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2011, 544.5, 47, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2012, 221, 48, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2013, 397.4, 49, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2014, 368.3, 50, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (68, 2015, 284.7, 51, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1991, 2350, 52, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1992, 1099, 53, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1993, 1146.8, 54, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1994, 1128.7, 55, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1995, 1841.3, 56, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1996, 611.9, 57, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1997, 1352.4, 58, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1998, 1821, 59, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 1999, 884.6, 60, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2000, 2026.3, 61, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2001, 1437.5, 62, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2002, 972.9, 63, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2003, 1275.9, 64, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2004, 682.3, 65, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2005, 967.1, 66, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2006, 2288.4, 67, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2007, 859.3, 68, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2008, 2303, 69, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2009, 1151.2, 70, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2010, 1696, 71, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2011, 1204.4, 72, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2012, 529, 73, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2013, 964.7, 74, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2014, 1269.4, 75, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (69, 2015, 783.4, 76, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1991, 158.3, 77, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1992, 76.7, 78, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1993, 143.1, 79, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1994, 141, 80, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1995, 305.4, 81, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1996, 94.4, 82, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1997, 73.2, 83, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1998, 151.2, 84, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 1999, 91.9, 85, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2000, 124.3, 86, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2001, 116, 87, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2002, 182.9, 88, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2003, 81.9, 89, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2004, 105.1, 90, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2005, 35.6, 91, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2006, 74, 92, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2007, 215.1, 93, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2008, 81.1, 94, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2009, 80.4, 95, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2010, 64, 96, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2011, 141.2, 97, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2012, 118.3, 98, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2013, 64.9, 99, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2014, 146.8, 100, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (70, 2015, 122.7, 101, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1991, 1332.1, 102, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1992, 1638.2, 103, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1993, 2996.1, 104, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1994, 3426.7, 105, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1995, 1856.8, 106, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1996, 1835.7, 107, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1997, 1957.5, 108, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1998, 3025.2, 109, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 1999, 1019.5, 110, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2000, 883.6, 111, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2001, 1881.4, 112, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2002, 992, 113, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2003, 1299.7, 114, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2004, 1844.6, 115, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2005, 2266.6, 116, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2006, 1010, 117, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2007, 2675.8, 118, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2008, 701.2, 119, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2009, 2342, 120, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2010, 776.4, 121, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2011, 908.9, 122, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2012, 2462.9, 123, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2013, 1427.7, 124, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2014, 1166.1, 125, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (71, 2015, 1399.5, 126, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1991, 1184.4, 127, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1992, 817.5, 128, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1993, 256.5, 129, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1994, 896.3, 130, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1995, 558.9, 131, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1996, 1413.7, 132, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1997, 566.1, 133, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1998, 733.8, 134, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 1999, 652.3, 135, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2000, 1467.6, 136, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2001, 595.2, 137, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2002, 455.3, 138, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2003, 644.3, 139, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2004, 411.2, 140, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2005, 589.9, 141, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2006, 532.8, 142, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2007, 630, 143, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2008, 1697, 144, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2009, 419.6, 145, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2010, 547.2, 146, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2011, 474.8, 147, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2012, 801.3, 148, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2013, 263.4, 149, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2014, 353.2, 150, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (72, 2015, 522.7, 151, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1991, 276.7, 152, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1992, 583.8, 153, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1993, 865.6, 154, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1994, 694, 155, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1995, 661.2, 156, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1996, 335.4, 157, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1997, 716.6, 158, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1998, 377.7, 159, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 1999, 1226.8, 160, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2000, 2900.1, 161, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2001, 305.4, 162, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2002, 115.1, 163, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2003, 378.2, 164, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2004, 652.7, 165, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2005, 1031.7, 166, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2006, 1052.1, 167, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2007, 296.4, 168, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2008, 294.5, 169, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2009, 1195.8, 170, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2010, 240.3, 171, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2011, 1060.2, 172, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2012, 432.9, 173, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2013, 850.6, 174, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2014, 816.5, 175, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (73, 2015, 856.6, 176, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1991, 705.6, 177, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1992, 953.8, 178, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1993, 4049.8, 179, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1994, 2079.6, 180, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1995, 1855.8, 181, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1996, 1290.4, 182, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1997, 2530.8, 183, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1998, 623.3, 184, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 1999, 769.6, 185, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2000, 1598.9, 186, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2001, 956.2, 187, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2002, 1058.4, 188, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2003, 1707.2, 189, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2004, 1623.7, 190, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2005, 1522.1, 191, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2006, 6390.6, 192, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2007, 3887, 193, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2008, 4589.7, 194, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2009, 1764.4, 195, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2010, 1228.3, 196, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2011, 597.1, 197, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2012, 1383.5, 198, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2013, 369.3, 199, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2014, 1156.7, 200, NULL, NULL);
INSERT INTO public.rf_series_values VALUES (74, 2015, 3222.1, 201, NULL, NULL);
INSERT INTO public.rf_site_bulletin17c VALUES (42, 0, 'G00', 'value', 0, 66, 2.274290970232056, 0.10752184575646032, 1.8435178926681197, 1.8435178926681197, 0, 0);
INSERT INTO public.rf_site_bulletin17c VALUES (42, 1, 'G01', 'value', 0, 25, 2.545113480819391, 0.11501494881196174, -0.2852901454155834, -0.2852901454155834, 0, 0);
INSERT INTO public.rf_site_bulletin17c VALUES (42, 2, 'G02', 'value', 0, 25, 3.0809796033107624, 0.17909335394398854, -0.04248398172975661, -0.04248398172975661, 0, 0);
INSERT INTO public.rf_site_bulletin17c VALUES (42, 3, 'G03', 'value', 0, 25, 2.03507190553897, 0.19672094947918858, -0.06939464174968932, -0.06939464174968932, 0, 0);
INSERT INTO public.rf_site_bulletin17c VALUES (42, 4, 'G04', 'value', 0, 25, 3.1948285072641345, 0.1970422573887618, -0.038370907126844926, -0.038370907126844926, 0, 0);
INSERT INTO public.rf_site_bulletin17c VALUES (42, 5, 'G05', 'value', 0, 25, 2.794215497544569, 0.20925714249831853, 0.3368414567712045, 0.3368414567712045, 0, 0);
INSERT INTO public.rf_site_bulletin17c VALUES (42, 6, 'G06', 'value', 0, 25, 2.765042287467667, 0.299610018790416, -0.11613582718820244, -0.11613582718820244, 0, 0);
INSERT INTO public.rf_site_bulletin17c VALUES (42, 7, 'G07', 'value', 0, 25, 3.179990613283262, 0.30154884807230836, 0.19238529580493774, 0.19238529580493774, 0, 0);
INSERT INTO public.rf_site_lmoments VALUES (21, 0, 'G00', 'precipitation', 60, 'mm', 12, 1991, 2002, 23.833333333333332, 0.15162110616656072, 0.1921174004192871, 0.09587700908455617, -0.0013976240391334821);
INSERT INTO public.rf_site_lmoments VALUES (21, 1, 'G01', 'precipitation', 60, 'mm', 12, 1991, 2002, 29, 0.18432601880877744, 0.111734693877551, 0.13104686318972042, -0.05281557067271348);
INSERT INTO public.rf_site_lmoments VALUES (21, 2, 'G02', 'precipitation', 60, 'mm', 12, 1991, 2002, 26.583333333333332, 0.12675976061556002, -0.02032374100719424, 0.05650479616306979, -0.07561450839328517);
INSERT INTO public.rf_site_lmoments VALUES (21, 3, 'G03', 'precipitation', 60, 'mm', 12, 1991, 2002, 20.541666666666664, 0.18318274018071176, 0.2248842359573183, -0.019931548218240468, -0.06965975437890078);
INSERT INTO public.rf_site_lmoments VALUES (21, 4, 'G04', 'precipitation', 60, 'mm', 12, 1991, 2002, 32.208333333333336, 0.12529695401622956, 0.02414116763656842, -0.03172517364370176, 0.09886740504348902);
INSERT INTO public.rf_site_lmoments VALUES (21, 5, 'G05', 'precipitation', 60, 'mm', 12, 1991, 2002, 27.183333333333334, 0.1511621425784516, 0.15346607669616524, -0.12291052114060956, -0.16470009832841684);
INSERT INTO public.rf_site_lmoments VALUES (21, 6, 'G06', 'precipitation', 60, 'mm', 12, 1991, 2002, 26.016666666666666, 0.1282977112573525, 0.08424875170222418, 0.13980935088515659, 0.1235436525949462);
INSERT INTO public.rf_site_lmoments VALUES (21, 7, 'G07', 'precipitation', 60, 'mm', 12, 1991, 2002, 22.916666666666668, 0.12866115702479342, 0.28345323741007195, 0.08170606372045229, -0.10971223021582717);
INSERT INTO public.rf_site_lmoments VALUES (21, 8, 'G08', 'precipitation', 60, 'mm', 12, 1991, 2002, 34.75833333333333, 0.18136047601403632, 0.2014902055041461, 0.15595080719464804, 0.06397468253014468);
INSERT INTO public.rf_site_lmoments VALUES (21, 9, 'G09', 'precipitation', 60, 'mm', 12, 1991, 2002, 24.591666666666665, 0.24358460922337577, 0.18740356646009868, 0.169006365667552, -0.10686733274313899);
INSERT INTO public.rf_site_lmoments VALUES (21, 10, 'G10', 'precipitation', 60, 'mm', 12, 1991, 2002, 29.816666666666666, 0.2188119315005844, 0.3738968880631677, 0.09157764359808027, -0.06908964235949837);
INSERT INTO public.rf_site_lmoments VALUES (21, 11, 'G11', 'precipitation', 60, 'mm', 12, 1991, 2002, 25.3, 0.2025991136663073, 0.21690806976056756, 0.004532466252832821, -0.012562814070351728);
INSERT INTO public.rf_site_lmoments VALUES (21, 12, 'G12', 'precipitation', 60, 'mm', 12, 1991, 2002, 25.908333333333335, 0.16243165004824703, -0.012061206120612011, 0.3107710771077109, 0.16519651965196516);
INSERT INTO public.rf_site_lmoments VALUES (21, 13, 'G13', 'precipitation', 60, 'mm', 12, 1991, 2002, 26.775, 0.18388365447188976, 0.19027542698876737, 0.003333846232753762, 0.026773349746114724);
INSERT INTO public.rf_site_lmoments VALUES (21, 14, 'G14', 'precipitation', 60, 'mm', 12, 1991, 2002, 28.55, 0.1876558934352279, 0.23331447963800905, 0.07428355957767727, -0.0669306184012066);
INSERT INTO public.rf_site_lmoments VALUES (21, 15, 'G15', 'precipitation', 60, 'mm', 12, 1991, 2002, 22.7, 0.18008276598584969, 0.0642698295033359, 0.1244131455399062, -0.046515937731652975);
INSERT INTO public.rf_site_lmoments VALUES (21, 16, 'G16', 'precipitation', 60, 'mm', 12, 1991, 2002, 25.033333333333335, 0.16571843602469433, -0.10679327976625268, 0.1117604090577064, 0.12977842707572437);
INSERT INTO public.rf_site_lmoments VALUES (21, 17, 'G17', 'precipitation', 60, 'mm', 12, 1991, 2002, 26.108333333333334, 0.1711110466297188, 0.0022723418687467917, -0.04595557062913347, 0.1322141201740996);
INSERT INTO public.rf_site_lmoments VALUES (21, 18, 'G18', 'precipitation', 60, 'mm', 12, 1991, 2002, 26.28333333333333, 0.1909263849657001, 0.4271135265700483, 0.2950885668276973, 0.11191626409017716);
INSERT INTO public.rf_site_lmoments VALUES (21, 19, 'G19', 'precipitation', 60, 'mm', 12, 1991, 2002, 32.65833333333333, 0.134751444014011, 0.037218109829574776, 0.002467435588454731, 0.06300568084007563);
INSERT INTO public.rf_site_lmoments VALUES (21, 20, 'G20', 'precipitation', 60, 'mm', 12, 1991, 2002, 31.233333333333334, 0.13762491510623848, 0.39372576665491715, 0.22958524262718838, 0.19633415579837846);
INSERT INTO public.rf_site_lmoments VALUES (21, 21, 'G21', 'precipitation', 60, 'mm', 12, 1991, 2002, 25.483333333333334, 0.1856828586717403, 0.16708293307716934, 0.07354039918881418, 0.08624186145799972);
INSERT INTO public.rf_site_lmoments VALUES (21, 22, 'G00', 'precipitation', 360, 'mm', 12, 1991, 2002, 36.291666666666664, 0.1492328566955433, 0.17739543992166734, 0.11260316128129814, -0.13064764302699675);
INSERT INTO public.rf_site_lmoments VALUES (21, 23, 'G01', 'precipitation', 360, 'mm', 12, 1991, 2002, 43.34166666666667, 0.18204541084756426, 0.14077772443590975, 0.19014242278764612, -0.020707313170107024);
INSERT INTO public.rf_site_lmoments VALUES (21, 24, 'G02', 'precipitation', 360, 'mm', 12, 1991, 2002, 39.425, 0.1318767894544686, -0.08331633396473839, -0.011608140269075683, -0.04346981397833786);
INSERT INTO public.rf_site_lmoments VALUES (21, 25, 'G03', 'precipitation', 360, 'mm', 12, 1991, 2002, 31.416666666666664, 0.18852182300458165, 0.1668969045791763, 0.009550609704101744, -0.003283022085784929);
INSERT INTO public.rf_site_lmoments VALUES (21, 26, 'G04', 'precipitation', 360, 'mm', 12, 1991, 2002, 49.65, 0.14251274070005188, 0.04149892933618848, 0.03925767309064971, 0.028658101356174245);
INSERT INTO public.rf_site_lmoments VALUES (21, 27, 'G05', 'precipitation', 360, 'mm', 12, 1991, 2002, 39.483333333333334, 0.14436471084845925, 0.1943646996278576, -0.03942938153464449, -0.17269183058656729);
INSERT INTO public.rf_site_lmoments VALUES (21, 28, 'G06', 'precipitation', 360, 'mm', 12, 1991, 2002, 38.425, 0.1153171270282526, 0.1833133869037443, 0.16475750840599535, 0.10081495412321208);
INSERT INTO public.rf_site_lmoments VALUES (21, 29, 'G07', 'precipitation', 360, 'mm', 12, 1991, 2002, 33.44166666666667, 0.13173096527195705, 0.10748065348237318, -0.029177414732014822, -0.04499856692462);
INSERT INTO public.rf_site_lmoments VALUES (21, 30, 'G08', 'precipitation', 360, 'mm', 12, 1991, 2002, 52.208333333333336, 0.17655082347819778, 0.14993013890030416, 0.09750417796772698, -0.018218678940303015);
INSERT INTO public.rf_site_lmoments VALUES (21, 31, 'G09', 'precipitation', 360, 'mm', 12, 1991, 2002, 36.55, 0.2398955353811715, 0.17200622083981335, 0.10995910373826394, -0.11733195092448592);
INSERT INTO public.rf_site_lmoments VALUES (21, 32, 'G10', 'precipitation', 360, 'mm', 12, 1991, 2002, 43.608333333333334, 0.19538592498653648, 0.32927891882279725, 0.03885480572597149, -0.24033075486796462);
INSERT INTO public.rf_site_lmoments VALUES (21, 33, 'G11', 'precipitation', 360, 'mm', 12, 1991, 2002, 37.775, 0.21320417945169765, 0.24127551500329225, -0.04204684413507675, -0.004765936098830523);
INSERT INTO public.rf_site_lmoments VALUES (21, 34, 'G12', 'precipitation', 360, 'mm', 12, 1991, 2002, 39.025, 0.17585852115000095, -0.017154211281598504, 0.1761415903153402, -0.014423961437980677);
INSERT INTO public.rf_site_lmoments VALUES (21, 35, 'G13', 'precipitation', 360, 'mm', 12, 1991, 2002, 42.3, 0.19628913245934523, 0.13784671532846715, -0.016362530413625204, 0.1546228710462288);
INSERT INTO public.rf_site_lmoments VALUES (21, 36, 'G14', 'precipitation', 360, 'mm', 12, 1991, 2002, 42.391666666666666, 0.1782976213878514, 0.16896862784404126, -0.007116367645584777, -0.13955430824229048);
INSERT INTO public.rf_site_lmoments VALUES (21, 37, 'G15', 'precipitation', 360, 'mm', 12, 1991, 2002, 33.891666666666666, 0.1787111339607037, 0.10519074421513454, 0.1352928913904523, -0.02234730039608106);
INSERT INTO public.rf_site_lmoments VALUES (21, 38, 'G16', 'precipitation', 360, 'mm', 12, 1991, 2002, 37.84166666666667, 0.1572541090268463, -0.23742838956078924, 0.08270740504986221, 0.06793974114152342);
INSERT INTO public.rf_site_lmoments VALUES (21, 39, 'G17', 'precipitation', 360, 'mm', 12, 1991, 2002, 38.6, 0.18205369759773904, 0.09508408796895204, 0.0015092712376024325, 0.05307603852235156);
INSERT INTO public.rf_site_lmoments VALUES (21, 40, 'G18', 'precipitation', 360, 'mm', 12, 1991, 2002, 39.4, 0.18666359021688975, 0.3943139678615575, 0.2712539486334295, 0.15564482900700452);
INSERT INTO public.rf_site_lmoments VALUES (21, 41, 'G19', 'precipitation', 360, 'mm', 12, 1991, 2002, 47.80833333333333, 0.13866924429936456, 0.0238829848017369, -0.018474079152858612, -0.03770997600274265);
INSERT INTO public.rf_site_lmoments VALUES (21, 42, 'G20', 'precipitation', 360, 'mm', 12, 1991, 2002, 46.9, 0.16275764036958065, 0.49460103215561746, 0.23481540293767364, 0.08161307397115253);
INSERT INTO public.rf_site_lmoments VALUES (21, 43, 'G21', 'precipitation', 360, 'mm', 12, 1991, 2002, 38.291666666666664, 0.17586309229399547, 0.13025087186410167, 0.08591142610717367, 0.03202459969250384);
INSERT INTO public.rf_site_lmoments VALUES (21, 44, 'G00', 'precipitation', 1440, 'mm', 12, 1991, 2002, 73.3, 0.16941585017983382, 0.27218155197657395, 0.1285993167398733, 0.01390922401171304);
INSERT INTO public.rf_site_lmoments VALUES (21, 45, 'G01', 'precipitation', 1440, 'mm', 12, 1991, 2002, 84.79166666666667, 0.18280991735537191, 0.09552807780655878, 0.05876219800270437, -0.0036166365280289377);
INSERT INTO public.rf_site_lmoments VALUES (21, 46, 'G02', 'precipitation', 1440, 'mm', 12, 1991, 2002, 80.85, 0.1424635970090516, 0.01941594317284921, 0.05432780847145485, 0.012694027887397957);
INSERT INTO public.rf_site_lmoments VALUES (21, 47, 'G03', 'precipitation', 1440, 'mm', 12, 1991, 2002, 63.699999999999996, 0.20186955901241618, 0.2896429833863556, 0.08789913986096387, -0.024822277208279248);
INSERT INTO public.rf_site_lmoments VALUES (21, 48, 'G04', 'precipitation', 1440, 'mm', 12, 1991, 2002, 99.49166666666667, 0.15579955683816976, 0.09394457748888128, 0.08877050649202546, 0.14471433458775232);
INSERT INTO public.rf_site_lmoments VALUES (21, 49, 'G05', 'precipitation', 1440, 'mm', 12, 1991, 2002, 81.70833333333333, 0.138528580038014, 0.18128639314637573, -0.03884166610891734, -0.13845570354505488);
INSERT INTO public.rf_site_lmoments VALUES (21, 50, 'G06', 'precipitation', 1440, 'mm', 12, 1991, 2002, 75.88333333333333, 0.11213385779605856, 0.16438746438746435, 0.07235280151946812, -0.14173789173789167);
INSERT INTO public.rf_site_lmoments VALUES (21, 51, 'G07', 'precipitation', 1440, 'mm', 12, 1991, 2002, 68.27499999999999, 0.12679338237741752, 0.13793646626411116, 0.0002041947434439781, 0.10734809369621665);
INSERT INTO public.rf_site_lmoments VALUES (21, 52, 'G08', 'precipitation', 1440, 'mm', 12, 1991, 2002, 104.23333333333333, 0.20968398406837804, 0.19618717504332758, 0.13349508954361652, 0.021086077411900626);
INSERT INTO public.rf_site_lmoments VALUES (21, 53, 'G09', 'precipitation', 1440, 'mm', 12, 1991, 2002, 72.83333333333333, 0.23422092781360518, 0.1807975841548983, 0.17760606329751025, -0.03719986973384256);
INSERT INTO public.rf_site_lmoments VALUES (21, 54, 'G10', 'precipitation', 1440, 'mm', 12, 1991, 2002, 91.33333333333333, 0.20418049104180497, 0.30924601884952874, 0.08300834145813034, -0.1375528111797203);
INSERT INTO public.rf_site_lmoments VALUES (21, 55, 'G11', 'precipitation', 1440, 'mm', 12, 1991, 2002, 74.725, 0.19592039498362687, 0.2686571798188875, 0.018300991806813292, -0.03334195774040532);
INSERT INTO public.rf_site_lmoments VALUES (21, 56, 'G12', 'precipitation', 1440, 'mm', 12, 1991, 2002, 79.15, 0.1566071326020789, -0.03865053171983872, 0.24516155319235636, 0.0589781200342256);
INSERT INTO public.rf_site_lmoments VALUES (21, 57, 'G13', 'precipitation', 1440, 'mm', 12, 1991, 2002, 82.85000000000001, 0.18123296940436348, 0.18084762865792134, 0.06929027917928035, 0.17182980154725866);
INSERT INTO public.rf_site_lmoments VALUES (21, 58, 'G14', 'precipitation', 1440, 'mm', 12, 1991, 2002, 83.6, 0.16994707843990142, 0.18012157406419968, -0.006683018733781078, -0.19474956453734305);
INSERT INTO public.rf_site_lmoments VALUES (21, 59, 'G15', 'precipitation', 1440, 'mm', 12, 1991, 2002, 67.375, 0.18108731095744082, 0.11672151505743567, 0.16605609024112597, -0.005008796440028995);
INSERT INTO public.rf_site_lmoments VALUES (21, 60, 'G16', 'precipitation', 1440, 'mm', 12, 1991, 2002, 75.75833333333333, 0.15292847071529286, -0.08496697835611067, 0.09261317814250528, 0.1287299200069748);
INSERT INTO public.rf_site_lmoments VALUES (21, 61, 'G17', 'precipitation', 1440, 'mm', 12, 1991, 2002, 78.88333333333333, 0.19109540364558325, -0.03976279023017384, -0.019365430361510443, 0.19767480818842748);
INSERT INTO public.rf_site_lmoments VALUES (21, 62, 'G18', 'precipitation', 1440, 'mm', 12, 1991, 2002, 76.40833333333333, 0.19882211800632568, 0.3797636263900663, 0.21571169733539466, 0.16687444937582077);
INSERT INTO public.rf_site_lmoments VALUES (21, 63, 'G19', 'precipitation', 1440, 'mm', 12, 1991, 2002, 95.825, 0.1401307623587822, 0.1145839210155149, -0.10108133521391631, 0.012167371885284441);
INSERT INTO public.rf_site_lmoments VALUES (21, 64, 'G20', 'precipitation', 1440, 'mm', 12, 1991, 2002, 96.64166666666667, 0.1869997726684801, 0.46932718507650395, 0.2508628519527702, 0.2149933626772864);
INSERT INTO public.rf_site_lmoments VALUES (21, 65, 'G21', 'precipitation', 1440, 'mm', 12, 1991, 2002, 74.23333333333333, 0.17257215169204393, 0.15623891188645775, 0.07183126355213877, 0.055647545830869345);
INSERT INTO public.rf_site_lmoments VALUES (44, 0, 'G00', 'value', 0, NULL, 25, 1991, 2015, 185.584, 0.10492643043940571, 0.2138337349863875, 0.21729414440862813, 0.16609653990181436);
INSERT INTO public.rf_site_lmoments VALUES (44, 1, 'G01', 'value', 0, NULL, 25, 1991, 2015, 362.536, 0.14699045979801548, 0.050802237933251504, 0.1480083222809015, 0.04431061752427966);
INSERT INTO public.rf_site_lmoments VALUES (44, 2, 'G02', 'value', 0, NULL, 25, 1991, 2015, 1305.86, 0.23289760515420235, 0.18034537386910746, 0.09940488685178066, -0.0534652457815981);
INSERT INTO public.rf_site_lmoments VALUES (44, 3, 'G03', 'value', 0, NULL, 25, 1991, 2015, 119.58, 0.25182583486647714, 0.2385827453773667, 0.20369688160930907, 0.14690134152840253);
INSERT INTO public.rf_site_lmoments VALUES (44, 4, 'G04', 'value', 0, NULL, 25, 1991, 2015, 1725.048, 0.25545144251058527, 0.16552830409465188, 0.05823702100641801, 0.0334206732847604);
INSERT INTO public.rf_site_lmoments VALUES (44, 5, 'G05', 'value', 0, NULL, 25, 1991, 2015, 699.4, 0.27833428653131254, 0.32833661764873395, 0.24962453872023188, 0.04630900619836909);
INSERT INTO public.rf_site_lmoments VALUES (44, 6, 'G06', 'value', 0, NULL, 25, 1991, 2015, 728.6759999999999, 0.3678200828168715, 0.29974685693537106, 0.23225837468304883, 0.24842663473144083);
INSERT INTO public.rf_site_lmoments VALUES (44, 7, 'G07', 'value', 0, NULL, 25, 1991, 2015, 1916.556, 0.391688180952361, 0.3735508811759487, 0.23025944494793033, 0.08767350590854928);
INSERT INTO public.rf_site_quantiles VALUES (14, 0, 'G00', 'gpa', 2, 73.92221591845164, 67.87920716706184, 80.61428534048855, 3.8658093334964145, 77.89062139282707, 0.9490515622624, 'spatial', 73.8472543211383, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 1, 'G00', 'gpa', 100, 133.93922429945104, 118.48204854148233, 155.12803567625858, 10.99864193665695, 77.89062139282707, 1.719580893108467, 'spatial', 137.46090893666815, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 2, 'G01', 'gpa', 2, 82.19615025436859, 75.77928228262772, 89.27988328171455, 4.098056157050086, 87.78070955329547, 0.936380563254205, 'spatial', 82.12173407674288, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 3, 'G01', 'gpa', 100, 159.4289845956707, 140.04248820779358, 185.5079736875338, 13.68858186162164, 87.78070955329547, 1.8162189096782644, 'spatial', 162.7251337708191, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 4, 'G02', 'gpa', 2, 83.31575897802408, 74.5699950888632, 93.37016576702565, 5.698911650677448, 89.60235482861027, 0.9298389438245113, 'spatial', 83.17192793024539, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 5, 'G02', 'gpa', 100, 167.27946558590145, 139.48154004782327, 209.38866891910598, 20.879935356131522, 89.60235482861027, 1.8669092559662133, 'spatial', 173.40496042387244, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 6, 'G03', 'gpa', 2, 65.25912995729713, 59.38477354438139, 71.85633489503182, 3.7844554167887243, 68.59387543373562, 0.9513842095179477, 'spatial', 65.16850107182913, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 7, 'G03', 'gpa', 100, 118.04446607096997, 103.04136268944532, 139.42639354802108, 10.874804236443813, 68.59387543373562, 1.7209184540827638, 'spatial', 122.22784564317605, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 8, 'G04', 'gpa', 2, 87.69711594128931, 79.47024733930841, 96.98686886518657, 5.312940481209886, 94.34649991531883, 0.9295216676824503, 'spatial', 87.59322558545259, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 9, 'G04', 'gpa', 100, 174.94116156731556, 148.47462877485322, 212.9828751539606, 19.375709484168198, 94.34649991531883, 1.8542411400988363, 'spatial', 179.52426772295792, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 10, 'G05', 'gpa', 2, 73.56739168940857, 67.8138427064275, 79.91882346324482, 3.6742320845277963, 78.47845191855922, 0.9374215455441567, 'spatial', 73.50332252510648, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 11, 'G05', 'gpa', 100, 140.9847946252338, 123.73092871427446, 164.16705232123138, 12.176916113539473, 78.47845191855922, 1.7964777741989657, 'spatial', 143.85227956148836, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 12, 'G06', 'gpa', 2, 75.13517867350261, 67.55417084707794, 83.75211418412829, 4.914424682926897, 78.13412717639316, 0.9616179432564694, 'spatial', 75.00493482095983, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 13, 'G06', 'gpa', 100, 128.2304750178451, 111.80555692269338, 152.72053950253965, 12.14467772904919, 78.13412717639316, 1.6411583472143483, 'spatial', 134.1459890551371, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 14, 'G07', 'gpa', 2, 68.57509822716308, 61.75052785405081, 76.35206847576224, 4.427630975700764, 72.58494476435344, 0.9447564980560598, 'spatial', 68.4658702997613, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 15, 'G07', 'gpa', 100, 125.9123684813288, 107.33761415473585, 153.58158767375102, 13.79082796415057, 72.58494476435344, 1.7346898711585785, 'spatial', 130.76293559465455, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 16, 'G08', 'gpa', 2, 80.95568390328165, 73.82262783462916, 88.94815353551941, 4.590017670078926, 85.62271443980231, 0.9454930789445849, 'spatial', 80.8500525059869, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 17, 'G08', 'gpa', 100, 151.19584306282403, 131.91062914934508, 178.43725861898855, 13.927115915156232, 85.62271443980231, 1.7658380028248626, 'spatial', 155.99748680189865, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 18, 'G09', 'gpa', 2, 71.81913401013989, 64.01695488007684, 80.7977238008201, 5.08911914710422, 75.31549811132156, 0.9535770964959457, 'spatial', 71.67769786887557, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 19, 'G09', 'gpa', 100, 127.86558428018306, 109.42602162502027, 156.57384451672957, 13.952918745587677, 75.31549811132156, 1.6977327042461938, 'spatial', 134.165271039167, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 20, 'G10', 'gpa', 2, 85.62871254261648, 78.21256888682579, 93.91677897650511, 4.764854878871657, 92.87486269843771, 0.9219794253763874, 'spatial', 85.54534016677259, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 21, 'G10', 'gpa', 100, 179.30548353246638, 153.28561888795556, 215.15311983121924, 18.659174877421876, 92.87486269843771, 1.9306137131493446, 'spatial', 182.7076551244369, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 22, 'G11', 'gpa', 2, 69.6971312046495, 63.356336694430546, 76.8342623082463, 4.088604238091627, 74.66757574902176, 0.9334323567557717, 'spatial', 69.60972884842008, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 23, 'G11', 'gpa', 100, 137.2816707021502, 117.43802261739954, 165.50677202473923, 14.424478903650343, 74.66757574902176, 1.8385714190533198, 'spatial', 141.11716709977753, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 24, 'G12', 'gpa', 2, 77.65707239314867, 71.09861633921243, 84.95076116835516, 4.20471313140609, 81.27197775297554, 0.955520888505823, 'spatial', 77.56565761912414, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 25, 'G12', 'gpa', 100, 136.93264483325436, 121.29317530530548, 158.6129792227032, 11.175341369222478, 81.27197775297554, 1.6848691101065392, 'spatial', 141.23068664564929, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 26, 'G13', 'gpa', 2, 72.8873557043184, 67.50519368229777, 78.79207890801388, 3.426678936006728, 77.33939203575716, 0.9424350746204417, 'spatial', 72.82616628336258, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 27, 'G13', 'gpa', 100, 137.2683661823109, 121.9108235658705, 157.5332515356703, 10.729074256396965, 77.33939203575716, 1.7748829227781637, 'spatial', 140.07294577073915, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 28, 'G14', 'gpa', 2, 77.84512974029434, 70.83941218394705, 85.7107077722721, 4.512916126559624, 81.77371825386761, 0.9519578099484615, 'spatial', 77.7366322298215, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 29, 'G14', 'gpa', 100, 140.846301269652, 123.29223894856909, 165.83460473402383, 12.710756747521748, 81.77371825386761, 1.7223908154988472, 'spatial', 145.83922441445932, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 30, 'G15', 'gpa', 2, 66.31935925747557, 59.59286478962929, 74.00068726538413, 4.3703346584803535, 69.44197390388884, 0.9550327493464525, 'spatial', 66.19648715485705, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 31, 'G15', 'gpa', 100, 118.66305212554485, 102.35719719404943, 143.10587415987354, 12.099836269602907, 69.44197390388884, 1.708808742818579, 'spatial', 124.20480162919347, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 32, 'G16', 'gpa', 2, 69.68596116510359, 63.33556677242123, 76.83525109444315, 4.095540720490788, 73.32023575133267, 0.9504328573280258, 'spatial', 69.58660886925064, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 33, 'G16', 'gpa', 100, 125.18389751784916, 108.70780780444186, 148.7760574228505, 11.9748480975799, 73.32023575133267, 1.7073580879146832, 'spatial', 129.656882455229, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 34, 'G17', 'gpa', 2, 81.36480635949547, 73.6561010811118, 90.07934524077588, 4.982988414111209, 85.36200586767562, 0.9531735522431791, 'spatial', 81.23693299302083, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 35, 'G17', 'gpa', 100, 146.56639051614476, 127.44270800937126, 174.38372084967563, 13.989700190627595, 85.36200586767562, 1.7169979667926907, 'spatial', 152.44927661058793, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 36, 'G18', 'gpa', 2, 79.50748797877851, 72.38186425192883, 87.50925328512652, 4.589237486776179, 86.0953920403126, 0.9234813396465003, 'spatial', 79.41797422689959, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 37, 'G18', 'gpa', 100, 165.48561263689794, 140.98665093841677, 199.77458229029256, 17.69887740265578, 86.0953920403126, 1.922119276248981, 'spatial', 169.14486784258727, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 38, 'G19', 'gpa', 2, 79.39076297428721, 73.2907638929122, 86.1122875011783, 3.891849507532817, 84.77601174067719, 0.9364767384568289, 'spatial', 79.32510622037402, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 39, 'G19', 'gpa', 100, 152.6485436044653, 134.04793498980888, 177.50023039173226, 13.092263768939771, 84.77601174067719, 1.800610107389866, 'spatial', 155.6014090456253, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 40, 'G20', 'gpa', 2, 88.97296821855636, 79.45592532705304, 99.92369437926837, 6.202780566172154, 97.66003824110261, 0.9110478535642219, 'spatial', 88.87042059535082, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 41, 'G20', 'gpa', 100, 198.63467666741718, 161.31896763480356, 253.04407605262298, 27.76944413382206, 97.66003824110261, 2.0339401893027, 'spatial', 202.90767008327276, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 42, 'G21', 'gpa', 2, 66.71777823951173, 59.814355467201814, 74.63097884797835, 4.493460964013941, 70.09570255870216, 0.9518098229151557, 'spatial', 66.58908330804233, false, false);
INSERT INTO public.rf_site_quantiles VALUES (14, 43, 'G21', 'gpa', 100, 121.01305624019179, 103.64062091527325, 147.35816427787844, 12.973340713607554, 70.09570255870216, 1.726397650966527, 'spatial', 126.77485954775189, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 0, 'G00', 'gpa', 2, 28.850031429196232, 26.565604596301064, 31.37455388289154, 1.460018291153867, 30.268952606996162, 0.9531228848178919, 'spatial', 28.820842440832916, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 1, 'G00', 'gpa', 100, 51.22839980248646, 45.454890000441296, 59.22531482926891, 4.127515313170815, 30.268952606996162, 1.6924404510331774, 'spatial', 52.676084814583966, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 2, 'G01', 'gpa', 2, 32.098271342879734, 29.71793198817521, 34.71599818319609, 1.5173898062487357, 34.15450448489762, 0.9397961360286428, 'spatial', 32.0712260821442, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 3, 'G01', 'gpa', 100, 60.76415276023215, 53.55920899293398, 70.52828551465619, 5.107764383623162, 34.15450448489762, 1.7790963059382323, 'spatial', 62.02513859803821, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 4, 'G02', 'gpa', 2, 32.59253249963985, 29.294323232909697, 36.36757701724642, 2.1445659348393815, 34.86417535307698, 0.93484306367692, 'spatial', 32.54030505535705, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 5, 'G02', 'gpa', 100, 63.14840051319039, 53.051843705961396, 78.51272151735694, 7.601708352716267, 34.86417535307698, 1.81126901392828, 'spatial', 65.43178472963697, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 6, 'G03', 'gpa', 2, 25.615897835169733, 23.332690490763028, 28.178826852937966, 1.4708352454538238, 26.851245552271124, 0.9539929082732289, 'spatial', 25.57993050955202, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 7, 'G03', 'gpa', 100, 46.12191246212694, 40.33798065461915, 54.45373512331353, 4.209027453294842, 26.851245552271124, 1.7176824208151444, 'spatial', 47.85435140875299, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 8, 'G04', 'gpa', 2, 33.93286148870518, 30.890441110778063, 37.35183537195689, 1.9601341032027035, 36.16007803357568, 0.9384067550185465, 'spatial', 33.895665498802146, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 9, 'G04', 'gpa', 100, 63.67023927005365, 54.6261003267846, 76.76447996946328, 6.639568112834108, 36.16007803357568, 1.760788215416294, 'spatial', 65.4230980163144, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 10, 'G05', 'gpa', 2, 28.68940591860768, 26.524752692376968, 31.07343662451461, 1.3808624449927065, 30.48012167248648, 0.9412497176645057, 'spatial', 28.66444974695966, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 11, 'G05', 'gpa', 100, 53.814890282279144, 47.383381705587226, 62.54755952524069, 4.560457355113542, 30.48012167248648, 1.7655733418825648, 'spatial', 54.984472860686054, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 12, 'G06', 'gpa', 2, 29.50428018855933, 26.568831370222895, 32.83764286989026, 1.9023397317609427, 30.62177920938866, 0.9635063980708638, 'spatial', 29.45346536811179, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 13, 'G06', 'gpa', 100, 50.23702520963616, 43.87345087301232, 59.823453186577545, 4.7286412962112685, 30.62177920938866, 1.6405651959711554, 'spatial', 52.62285842460602, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 14, 'G07', 'gpa', 2, 26.61844497253262, 24.008983956447455, 29.58624734425438, 1.6915550222646307, 28.0932549903458, 0.9475030565763919, 'spatial', 26.57656714967957, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 15, 'G07', 'gpa', 100, 48.20412037860438, 41.31655198225602, 58.52332845214523, 5.123927811952044, 28.0932549903458, 1.7158609920840302, 'spatial', 50.07379348348573, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 16, 'G08', 'gpa', 2, 31.794333771945677, 29.092612245849715, 34.81191133610566, 1.7359114348782196, 33.59088192336268, 0.9465167912079292, 'spatial', 31.755404191764168, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 17, 'G08', 'gpa', 100, 58.83864225888524, 51.45745689976988, 69.34139090178131, 5.3526862236886545, 33.59088192336268, 1.7516254081427547, 'spatial', 60.65907049998292, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 18, 'G09', 'gpa', 2, 27.990959469321528, 24.98304219029223, 31.44858885193155, 1.9613088153816405, 29.25474688251622, 0.9568006033937015, 'spatial', 27.935586260171856, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 19, 'G09', 'gpa', 100, 49.24315054071097, 42.29851365237887, 60.15100968556179, 5.274096910901662, 29.25474688251622, 1.6832533447807954, 'spatial', 51.76211832229278, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 20, 'G10', 'gpa', 2, 33.18167508842992, 30.447857269393843, 36.22293233946263, 1.7525204137525854, 35.78129054049016, 0.9273470740492573, 'spatial', 33.152673758270296, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 21, 'G10', 'gpa', 100, 66.90440078230161, 57.51987357027632, 79.90260455263568, 6.750351365728218, 35.78129054049016, 1.8698151959218041, 'spatial', 68.16654637206065, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 22, 'G11', 'gpa', 2, 27.309375397051898, 24.87708536131134, 30.042783519222414, 1.5673138670081292, 29.130141747032354, 0.9374954517629167, 'spatial', 27.274647754296694, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 23, 'G11', 'gpa', 100, 52.63807908237473, 45.23337603507892, 63.2838601054335, 5.4057432997780435, 29.130141747032354, 1.8069970115314409, 'spatial', 54.20635799418171, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 24, 'G12', 'gpa', 2, 30.272470572420996, 27.798746230672982, 33.017165144562995, 1.5842774259827308, 31.620310451278172, 0.9573742363809494, 'spatial', 30.23801431770341, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 25, 'G12', 'gpa', 100, 52.879739514525646, 46.927042949340944, 61.21484427814017, 4.275017247794141, 31.620310451278172, 1.6723346089850966, 'spatial', 54.56627813116734, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 26, 'G13', 'gpa', 2, 28.525774668705694, 26.500485450175344, 30.742829178572098, 1.2881445665544506, 30.19256201671474, 0.9447947694175041, 'spatial', 28.502274440026817, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 27, 'G13', 'gpa', 100, 53.123936489403924, 47.237724676550364, 60.97508701321511, 4.132440080143029, 30.19256201671474, 1.7595040944188265, 'spatial', 54.26562355133287, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 28, 'G14', 'gpa', 2, 30.58923343486572, 27.914794502773596, 33.5851052268628, 1.7210542349115412, 32.15838076328313, 0.9512056486933265, 'spatial', 30.54879133279596, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 29, 'G14', 'gpa', 100, 55.574919536459326, 48.67919871692912, 65.48742856466104, 5.02054875927403, 32.15838076328313, 1.7281628681973957, 'spatial', 57.495025996427415, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 30, 'G15', 'gpa', 2, 26.267178959012323, 23.61973953234244, 29.290369214023226, 1.7204819635460873, 27.490878062481006, 0.9554870855457046, 'spatial', 26.218691800614945, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 31, 'G15', 'gpa', 100, 47.37966364497857, 40.87711803841537, 57.23926409066083, 4.847897627592608, 27.490878062481006, 1.7234685460862518, 'spatial', 49.651962434554854, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 32, 'G16', 'gpa', 2, 27.17331529818844, 24.738666617328118, 29.91017576443048, 1.5692584080437277, 28.467882647592283, 0.9545253377137505, 'spatial', 27.13429987010031, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 33, 'G16', 'gpa', 100, 47.954112496677496, 41.84869851311874, 56.7704068502443, 4.44914777758667, 28.467882647592283, 1.6844987416278145, 'spatial', 49.758715097164476, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 34, 'G17', 'gpa', 2, 31.78769752870578, 28.87357107364492, 35.071698255336656, 1.8809245571050328, 33.34248451211672, 0.9533691923034132, 'spatial', 31.740795987762446, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 35, 'G17', 'gpa', 100, 56.918234446411034, 49.615473411250974, 67.61149919249576, 5.363630690742578, 33.34248451211672, 1.7070783800087497, 'spatial', 59.11337320876719, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 36, 'G18', 'gpa', 2, 31.14347426013469, 28.466132466092812, 34.13806578545063, 1.721014333635172, 33.58853832156001, 0.9272054044740653, 'spatial', 31.111216820471963, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 37, 'G18', 'gpa', 100, 63.13724071332056, 54.01228761448151, 75.97481028212403, 6.6122882955909, 33.58853832156001, 1.8797257596884964, 'spatial', 64.51607390159127, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 38, 'G19', 'gpa', 2, 30.951342865851203, 28.682563119915578, 33.4430906021633, 1.4452085800074526, 32.838931940189624, 0.9425197787255586, 'spatial', 30.92626659444577, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 39, 'G19', 'gpa', 100, 57.28608774995738, 50.571237079566245, 66.34956205205317, 4.7483532063422045, 32.838931940189624, 1.744456483977432, 'spatial', 58.48688447237894, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 40, 'G20', 'gpa', 2, 34.326690814392244, 30.817948465537484, 38.34021191868176, 2.2800082440787377, 37.17925779881171, 0.9232753112002511, 'spatial', 34.29452057489494, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 41, 'G20', 'gpa', 100, 70.41904952515137, 58.11408518229564, 88.59256358133023, 9.203172410345339, 37.17925779881171, 1.8940412932988144, 'spatial', 72.05367325285219, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 42, 'G21', 'gpa', 2, 26.437828203543752, 23.71835570520915, 29.55509150851565, 1.7705200849772058, 27.786781503751726, 0.9514534167972696, 'spatial', 26.386993726504357, false, false);
INSERT INTO public.rf_site_quantiles VALUES (15, 43, 'G21', 'gpa', 100, 48.48786722823173, 41.51418034048438, 59.173563000506455, 5.229508048877298, 27.786781503751726, 1.7449976069263355, 'spatial', 50.837012190230915, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 0, 'G00', 'gpa', 2, 24.667257938631195, 22.713496300124433, 26.82864745796599, 1.2493410975482917, 25.87675566453752, 0.9532592979743645, 'spatial', 24.641748448708274, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 1, 'G00', 'gpa', 100, 43.76459575092633, 38.761785465039615, 50.72772920652926, 3.5859671206577715, 25.87675566453752, 1.6912705873288043, 'spatial', 45.0280438050962, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 2, 'G01', 'gpa', 2, 27.509916610412052, 25.47291682897263, 29.75127697238876, 1.2988810427413817, 29.232597550328887, 0.9410698643200986, 'spatial', 27.486377725778432, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 3, 'G01', 'gpa', 100, 51.667038281750926, 45.51023080458237, 60.05262121840095, 4.375642576159227, 29.232597550328887, 1.7674460229816162, 'spatial', 52.770154261522286, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 4, 'G02', 'gpa', 2, 27.919840507416158, 25.104970761221253, 31.142830732357805, 1.8306029065221592, 29.848451101016067, 0.9353865771100511, 'spatial', 27.87519470606809, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 5, 'G02', 'gpa', 100, 53.83215773394464, 45.182197731972096, 67.03567682335259, 6.523862138273089, 29.848451101016067, 1.8035159530308809, 'spatial', 55.77605210424174, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 6, 'G03', 'gpa', 2, 21.795393196831736, 19.850589825995662, 23.98209099328706, 1.2538262397447046, 22.9284989009154, 0.9505809033124961, 'spatial', 21.7645659988151, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 7, 'G03', 'gpa', 100, 39.87597082446464, 34.69971604753738, 47.37761753693078, 3.7846814066589816, 22.9284989009154, 1.7391444157241633, 'spatial', 41.350229918403826, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 8, 'G04', 'gpa', 2, 29.113580038918094, 26.517205660020743, 32.0315840748712, 1.6728467656663544, 30.935323903524566, 0.9411112076832364, 'spatial', 29.081349040773087, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 9, 'G04', 'gpa', 100, 53.61569991126886, 46.0496598543743, 64.62291556166507, 5.5656287190598785, 30.935323903524566, 1.7331546318530786, 'spatial', 55.14280563355985, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 10, 'G05', 'gpa', 2, 24.52559191906623, 22.680461696263517, 26.559296300772992, 1.177468814873777, 26.097456575549643, 0.9397694310963594, 'spatial', 24.50412840610222, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 11, 'G05', 'gpa', 100, 46.301114585769575, 40.62772614809576, 54.032133789989274, 4.033981459053484, 26.097456575549643, 1.7741619552745407, 'spatial', 47.29781302515033, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 12, 'G06', 'gpa', 2, 25.292403151055737, 22.76336395147027, 28.16942456189174, 1.640551317442849, 26.203207678692266, 0.9652407240058182, 'spatial', 25.247238397964104, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 13, 'G06', 'gpa', 100, 42.86785775408631, 37.405772319564385, 51.13191518546793, 4.06532956148153, 26.203207678692266, 1.6359774833577068, 'spatial', 44.99221145920926, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 14, 'G07', 'gpa', 2, 22.69059296998366, 20.476934741128378, 25.20981514407519, 1.4353329651971294, 24.046092219988115, 0.9436291253645901, 'spatial', 22.655946521633144, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 15, 'G07', 'gpa', 100, 41.79147579440762, 35.62154739704374, 51.060518916534726, 4.606453216237249, 24.046092219988115, 1.737973697017963, 'spatial', 43.32281872086894, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 16, 'G08', 'gpa', 2, 27.224268513015087, 24.905650254528638, 29.81647796367721, 1.4905221497123466, 28.740739151939774, 0.9472361990793706, 'spatial', 27.190441153906217, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 17, 'G08', 'gpa', 100, 50.224698457349454, 43.87570129342524, 59.30637190972414, 4.616250943081914, 28.740739151939774, 1.7475089346809538, 'spatial', 51.816332694417085, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 18, 'G09', 'gpa', 2, 23.94279019581416, 21.367446017034826, 26.907772850742294, 1.6805285612661518, 25.028791445185888, 0.9566099205488959, 'spatial', 23.894543208853054, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 19, 'G09', 'gpa', 100, 42.166188194173195, 36.139581721502886, 51.673466076264525, 4.587541187415798, 25.028791445185888, 1.6847073214269626, 'spatial', 44.34928091264379, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 20, 'G10', 'gpa', 2, 28.47712233997775, 26.142321520323126, 31.07520698114271, 1.4969516025270855, 30.662945812116067, 0.9287144984199588, 'spatial', 28.452027259282982, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 21, 'G10', 'gpa', 100, 56.87267875586658, 48.86571900335269, 68.00965271078604, 5.7720866893300835, 30.662945812116067, 1.8547689156921796, 'spatial', 57.965644021294544, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 22, 'G11', 'gpa', 2, 23.2941113368461, 21.22543296405531, 25.621189821711276, 1.3335977407301047, 24.91552174219909, 0.9349236824285792, 'spatial', 23.26449360188078, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 23, 'G11', 'gpa', 100, 45.424624360943746, 38.838642936798784, 54.91485169788436, 4.820603624708517, 24.91552174219909, 1.823145621069161, 'spatial', 46.742890280308586, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 24, 'G12', 'gpa', 2, 25.9186478534588, 23.79796669836529, 28.27424173155122, 1.3589420133852255, 27.046283190537846, 0.9583071977345283, 'spatial', 25.888460939212287, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 25, 'G12', 'gpa', 100, 45.083712741608004, 39.96317577778164, 52.287828439291296, 3.6858170092100444, 27.046283190537846, 1.666909734842256, 'spatial', 46.561555588824156, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 26, 'G13', 'gpa', 2, 24.310050540764777, 22.58572333584062, 26.199343965138095, 1.0972010556547473, 25.774129471643388, 0.9431957951290116, 'spatial', 24.289866615365593, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 27, 'G13', 'gpa', 100, 45.603720347272464, 40.41507068651167, 52.55617524433814, 3.654600542564914, 25.774129471643388, 1.769360257053319, 'spatial', 46.57891017328754, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 28, 'G14', 'gpa', 2, 26.18350197958004, 23.885455405404745, 28.76101677272416, 1.4798375962863246, 27.519169017037214, 0.9514641217316461, 'spatial', 26.148324124014984, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 29, 'G14', 'gpa', 100, 47.58990441942755, 41.61645051700807, 56.22412121534559, 4.361472442435865, 27.519169017037214, 1.7293365359239035, 'spatial', 49.26799217094206, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 30, 'G15', 'gpa', 2, 22.377837102164648, 20.1150614516643, 24.968020808961125, 1.4722408025167453, 23.496688015042473, 0.952382611874425, 'spatial', 22.3358555367861, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 31, 'G15', 'gpa', 100, 41.02732350184618, 35.19582545231539, 49.92963892709591, 4.369740839061151, 23.496688015042473, 1.746089639338986, 'spatial', 42.99108031437067, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 32, 'G16', 'gpa', 2, 23.146335597879073, 21.079050166821155, 25.47263026347352, 1.3330799476080568, 24.34793466043488, 0.9506488300008299, 'spatial', 23.1135351639767, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 33, 'G16', 'gpa', 100, 41.50750628220423, 36.035345384123794, 49.45845383291471, 4.007924350555163, 24.34793466043488, 1.704764977443999, 'spatial', 43.01306127579923, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 34, 'G17', 'gpa', 2, 27.278932861023865, 24.770442900097866, 30.108951488679956, 1.6200769573744678, 28.546567106293544, 0.9555941616184662, 'spatial', 27.237701944125313, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 35, 'G17', 'gpa', 100, 48.35513157948523, 42.159565238846476, 57.47444626402462, 4.559811738504227, 28.546567106293544, 1.6939035576303876, 'spatial', 50.29186960352435, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 36, 'G18', 'gpa', 2, 26.655304359044734, 24.37124072071944, 29.211109855768946, 1.4685202025255686, 28.74392716580611, 0.92733690164488, 'spatial', 26.627670429362684, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 37, 'G18', 'gpa', 100, 53.93471396912957, 46.055834028070585, 65.05056469710978, 5.719698133154525, 28.74392716580611, 1.876386398351667, 'spatial', 55.109573511201546, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 38, 'G19', 'gpa', 2, 26.503626875203683, 24.57027936903493, 28.627738233118652, 1.231761379371647, 28.126040751902238, 0.942316307829824, 'spatial', 26.48216495256674, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 39, 'G19', 'gpa', 100, 48.9890715498968, 43.155471091512084, 56.89405049647568, 4.135254849253215, 28.126040751902238, 1.7417692017879745, 'spatial', 50.01748088934148, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 40, 'G20', 'gpa', 2, 29.517071917545206, 26.526814010953057, 32.93704722624383, 1.942994155923557, 31.842779888302413, 0.9269627846904294, 'spatial', 29.48968948832347, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 41, 'G20', 'gpa', 100, 59.0081092318974, 48.80034928911146, 74.18909933822057, 7.65659633957595, 31.842779888302413, 1.8531079710655003, 'spatial', 60.442429665000695, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 42, 'G21', 'gpa', 2, 22.501907930695154, 20.180950599800937, 25.168747992650655, 1.5128048573108406, 23.744788148826387, 0.9476567147981624, 'spatial', 22.458044478973996, false, false);
INSERT INTO public.rf_site_quantiles VALUES (17, 43, 'G21', 'gpa', 100, 42.07887458891942, 35.78878833043388, 51.77800170144111, 4.741863133327125, 23.744788148826387, 1.7721309756557762, 'spatial', 44.10013730680753, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 0, 'G00', 'gpa', 2, 36.979754464662236, 34.052873048590335, 40.20882455856767, 1.869064255769215, 38.807318575777046, 0.9529067150685451, 'spatial', 36.94365286876053, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 1, 'G00', 'gpa', 100, 65.75109623856889, 58.50908475909381, 75.70334269544463, 5.158245294566738, 38.807318575777046, 1.694296299039062, 'spatial', 67.54568815702348, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 2, 'G01', 'gpa', 2, 40.98850124290723, 37.94161620110961, 44.33638261612026, 1.941449808425547, 43.70797400902645, 0.9377808551465323, 'spatial', 40.954814651881755, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 3, 'G01', 'gpa', 100, 78.57465902369711, 69.3315343658066, 91.00042289533096, 6.527139974467762, 43.70797400902645, 1.797719084564983, 'spatial', 80.13079074829608, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 4, 'G02', 'gpa', 2, 41.65199314420972, 37.412230258833894, 46.5019910571908, 2.7561195739378115, 44.59612867645842, 0.9339822621463808, 'spatial', 41.585026341500374, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 5, 'G02', 'gpa', 100, 81.32664450941586, 68.42658674188442, 100.86079815096213, 9.686411220040632, 44.59612867645842, 1.8236256581694474, 'spatial', 84.2736188300039, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 6, 'G03', 'gpa', 2, 33.08922364889426, 30.145019158801624, 36.38539747821481, 1.8942801425930111, 34.48856567266139, 0.9594259141696819, 'spatial', 33.04330262137379, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 7, 'G03', 'gpa', 100, 58.08589119189494, 51.20967855605917, 67.89623956260714, 4.981173078406395, 34.48856567266139, 1.6842072164786728, 'spatial', 60.3221777335662, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 8, 'G04', 'gpa', 2, 43.25735002460976, 39.346068491408005, 47.65210495551976, 2.519870123326185, 46.30732598660021, 0.9341362106964886, 'spatial', 43.21068112068654, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 9, 'G04', 'gpa', 100, 83.60749639313744, 71.60821435794054, 100.84954067038916, 8.781900896972822, 46.30732598660021, 1.8054917793640395, 'spatial', 85.7832078587229, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 10, 'G05', 'gpa', 2, 36.784153191249, 33.99600820515024, 39.85111690026394, 1.7775892522338215, 38.982753415287114, 0.9436006943733243, 'spatial', 36.75246306266912, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 11, 'G05', 'gpa', 100, 68.29956951604022, 60.46543094995943, 78.87653293142918, 5.539192850528216, 38.982753415287114, 1.7520458031385875, 'spatial', 69.80636719349202, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 12, 'G06', 'gpa', 2, 37.66265882008993, 33.94536720821759, 41.87173608331524, 2.405461483638397, 39.20074154939201, 0.9607639379126506, 'spatial', 37.60157890804695, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 13, 'G06', 'gpa', 100, 64.59744833968207, 56.491267747975115, 76.72436443376776, 6.008613653106724, 39.20074154939201, 1.6478629175494246, 'spatial', 67.45446135102671, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 14, 'G07', 'gpa', 2, 34.28301152865407, 30.896457950766248, 38.1308801083025, 2.1945576962256936, 35.948291020285886, 0.9536756979436912, 'spatial', 34.22655665476214, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 15, 'G07', 'gpa', 100, 60.4430286973078, 52.26531227878915, 72.648760704826, 6.0657689576972, 35.948291020285886, 1.6813880989001495, 'spatial', 62.99336235562177, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 16, 'G08', 'gpa', 2, 40.65986332534289, 37.217195954155464, 44.49904765691016, 2.210216682624359, 43.00912150301856, 0.9453776758144016, 'spatial', 40.61124673600548, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 17, 'G08', 'gpa', 100, 75.61733587133402, 66.24699083196784, 88.83774832528948, 6.767946881341973, 43.00912150301856, 1.758169737692198, 'spatial', 77.86696987533752, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 18, 'G09', 'gpa', 2, 35.85472836764867, 32.00757077041442, 40.26616120428918, 2.505515506002776, 37.46172760233595, 0.9571029064183608, 'spatial', 35.785892360310406, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 19, 'G09', 'gpa', 100, 62.971344077008396, 54.280593835889796, 76.52641048730698, 6.578794477644833, 37.46172760233595, 1.6809514164819719, 'spatial', 66.13073901754188, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 20, 'G10', 'gpa', 2, 42.28081128962767, 38.770481702404496, 46.18424880731106, 2.249894789599293, 45.69990048339181, 0.9251838809800758, 'spatial', 42.24434101194311, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 21, 'G10', 'gpa', 100, 86.55165492449278, 74.48260715187355, 103.15566000156026, 8.651543203629814, 45.69990048339181, 1.8939134223267566, 'spatial', 88.1360622468591, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 22, 'G11', 'gpa', 2, 35.138092828627016, 31.994215707917576, 38.6656986133186, 2.0244692256555594, 37.317981298833786, 0.9415861095821147, 'spatial', 35.093400458601785, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 23, 'G11', 'gpa', 100, 66.48924505352534, 57.59377244362097, 79.237659559398, 6.482068798285591, 37.317981298833786, 1.7816945809875084, 'spatial', 68.55170520833313, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 24, 'G12', 'gpa', 2, 38.71958049561401, 35.56206474969365, 42.21678227324776, 2.020401928794525, 40.5060009419713, 0.9558973879224338, 'spatial', 38.67713451336954, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 25, 'G12', 'gpa', 100, 68.0893327419605, 60.53342358402746, 78.58816882041829, 5.4077419167631176, 40.5060009419713, 1.6809690208496502, 'spatial', 70.16544074203816, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 26, 'G13', 'gpa', 2, 36.75493051155388, 34.14142550315412, 39.61182855377815, 1.6611247152391653, 38.79825461661945, 0.9473346384971064, 'spatial', 36.725026444775146, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 27, 'G13', 'gpa', 100, 67.66395412829068, 60.48716784619272, 77.16635053684375, 5.021005594157478, 38.79825461661945, 1.7439947955624386, 'spatial', 69.12959901014698, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 28, 'G14', 'gpa', 2, 39.13977519694151, 35.73862480788522, 42.941975087942716, 2.186438111991154, 41.16526589944462, 0.9507961224530693, 'spatial', 39.089356594115365, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 29, 'G14', 'gpa', 100, 71.06377472594288, 62.40869590433399, 83.39467942547591, 6.275105285854472, 41.16526589944462, 1.7263042803982382, 'spatial', 73.43894615042188, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 30, 'G15', 'gpa', 2, 33.8625308005762, 30.4671735858396, 37.72483080133895, 2.2024525272846303, 35.25773936283306, 0.9604283034740562, 'spatial', 33.80163938359203, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 31, 'G15', 'gpa', 100, 59.52260187021343, 51.81858833867102, 71.07858410512789, 5.715203494183261, 35.25773936283306, 1.688213792088984, 'spatial', 62.38620912749031, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 32, 'G16', 'gpa', 2, 35.039001518763, 31.883882721657148, 38.58002008494235, 2.032218794346816, 36.47229468390985, 0.960701864865685, 'spatial', 34.98765351998925, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 33, 'G16', 'gpa', 100, 60.283958624216744, 53.04328944576536, 70.63694257761851, 5.250086694602476, 36.47229468390985, 1.6528699152787791, 'spatial', 62.682720874694745, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 34, 'G17', 'gpa', 2, 40.50893423301089, 36.813428788505774, 44.666122861829436, 2.383052333179714, 42.64756876882292, 0.9498533070570846, 'spatial', 40.451475967470046, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 35, 'G17', 'gpa', 100, 73.70225799592134, 64.22547099275714, 87.4647312881665, 6.9377344308495505, 42.64756876882292, 1.7281702128305294, 'spatial', 76.37144878920252, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 36, 'G18', 'gpa', 2, 39.855130498621676, 36.41124231635115, 43.70452198654717, 2.2130724619491593, 42.993806281541694, 0.9269970245861314, 'spatial', 39.81390950879369, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 37, 'G18', 'gpa', 100, 81.0446447855593, 69.531969326667, 97.16850101927629, 8.32090595727369, 42.993806281541694, 1.8850307008140792, 'spatial', 82.8217037112208, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 38, 'G19', 'gpa', 2, 39.57902183759761, 36.65556359165232, 42.78800833261668, 1.861800688043804, 41.97840849436883, 0.9428423624708621, 'spatial', 39.54692980521307, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 39, 'G19', 'gpa', 100, 73.40865970927356, 65.02140123538724, 84.65798344625856, 5.91160398160272, 41.97840849436883, 1.7487242213844512, 'spatial', 74.94377519907873, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 40, 'G20', 'gpa', 2, 43.60536876977151, 39.08537784455385, 48.77690522777125, 2.9378912474342873, 47.5283165564212, 0.9174608302822438, 'spatial', 43.563846360412875, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 41, 'G20', 'gpa', 100, 93.19253786215944, 76.65036797619022, 117.3626735050236, 12.31909843333056, 47.5283165564212, 1.9607792704277651, 'spatial', 95.19437570747061, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 42, 'G21', 'gpa', 2, 34.133698407610254, 30.637867735626006, 38.12556120825414, 2.271863544981605, 35.64868808393261, 0.957502231982411, 'spatial', 34.06950160614628, false, false);
INSERT INTO public.rf_site_quantiles VALUES (19, 43, 'G21', 'gpa', 100, 60.704038386162864, 52.52263000027694, 73.11857262139112, 6.10717659461315, 35.64868808393261, 1.7028407396995646, 'spatial', 63.684790450596736, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 0, 'G00', 'lp3', 2, 175.1507622281916, 160.41464546189178, 196.62454503555009, 10.104522483453371, 175.1507622281916, 1, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 1, 'G00', 'lp3', 100, 449.85675661921545, 339.4110874854056, 682.6101143837303, 90.89663375195556, 175.1507622281916, 2.5683973674812144, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 2, 'G02', 'lp3', 2, 1208.5028228865106, 1040.1036896443277, 1403.4050352137008, 105.98853816810063, 1208.5028228865106, 1, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 3, 'G02', 'lp3', 100, 3104.632976836251, 2450.239863801178, 5273.61394802942, 601.2770211312154, 1208.5028228865106, 2.5689910838775134, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 4, 'G03', 'lp3', 2, 108.98004254565305, 92.39973651895048, 128.41068982566864, 10.499387639558176, 108.98004254565305, 1, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 5, 'G03', 'lp3', 100, 303.8449505262851, 234.92941393885232, 534.5303229459433, 63.653931102870786, 108.98004254565305, 2.788078839288403, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 6, 'G04', 'lp3', 2, 1570.6831864184908, 1331.6761022503338, 1851.588112875773, 151.558302513874, 1570.6831864184908, 1, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 7, 'G04', 'lp3', 100, 4442.736918153618, 3422.603016539392, 7979.408227277839, 948.9025060593214, 1570.6831864184908, 2.828537897756487, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 8, 'G05', 'lp3', 2, 606.0210405622323, 508.28303075050115, 725.5152685796834, 62.74592577006811, 606.0210405622323, 1, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 9, 'G05', 'lp3', 100, 2148.4079412377077, 1549.30026816751, 5501.286546396366, 605.2001925171708, 606.0210405622323, 3.5451045383581654, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 10, 'G06', 'lp3', 2, 589.9841849621579, 458.48192399461965, 757.3567994459095, 86.64231134321723, 589.9841849621579, 1, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 11, 'G06', 'lp3', 100, 2731.230154902224, 1857.4055655850468, 6200.783815296482, 850.7578434714723, 589.9841849621579, 4.6293277421960175, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 12, 'G07', 'lp3', 2, 1480.2225142317943, 1151.011063415997, 1911.000473126386, 219.28192699977959, 1480.2225142317943, 1, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 13, 'G07', 'lp3', 100, 8391.420508291929, 5404.9974937074885, 26531.46530069409, 3124.8337601517505, 1480.2225142317943, 5.669026398133734, 'bulletin17c', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 14, 'G01', 'lp3', 2, 355.28135100769987, 323.9340089750437, 389.66219932647135, 19.951567111155317, 355.2839670791466, 0.9999926366746346, 'weighted', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (36, 15, 'G01', 'lp3', 100, 632.093704068592, 529.0066182388786, 755.2692857667333, 68.41695783873101, 355.2839670791466, 1.7791225122404146, 'weighted', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 0, 'G00', 'gev', 2, 175.80868040099952, 157.6755285058119, 193.19139133532488, 9.794477151799876, 185.584, 0.947326711359813, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 1, 'G00', 'gev', 100, 347.74360400908375, 285.88707706490106, 508.372699162983, 66.69909228374965, 185.584, 1.8737800888497054, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 2, 'G01', 'gev', 2, 338.4055895130414, 300.93137950242846, 387.910870011258, 24.712773786104123, 362.536, 0.9334399604812802, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 3, 'G01', 'gev', 100, 762.8275474540546, 598.3864795958264, 1197.2600767591262, 166.95102365520742, 362.536, 2.104142891889508, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 4, 'G02', 'gev', 2, 1181.9066227598316, 1015.8207887022162, 1388.2716040688329, 111.73930259280819, 1305.86, 0.9050791223866507, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 5, 'G02', 'gev', 100, 3362.082342941043, 2542.41923470817, 5602.079110500787, 858.9914577011175, 1305.86, 2.574611629838607, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 6, 'G03', 'gev', 2, 107.48212453848663, 88.19693633138662, 124.4656697317451, 11.18713359628304, 119.58, 0.8988302771239892, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 7, 'G03', 'gev', 100, 320.2677293700771, 250.74798985932867, 517.5727870477667, 80.46084284019557, 119.58, 2.678271695685542, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 8, 'G04', 'gev', 2, 1548.4606015168677, 1300.4574639151206, 1903.838172909962, 164.2556863794174, 1725.048, 0.897633342096491, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 9, 'G04', 'gev', 100, 4654.39903768341, 3404.280185437739, 8575.348552814354, 1272.1965301633254, 1725.048, 2.6981272623622123, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 10, 'G05', 'gev', 2, 622.5212145810192, 501.9842697714552, 777.2527200358712, 76.60807465905863, 699.4, 0.8900789456405765, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 11, 'G05', 'gev', 100, 1974.717218427922, 1482.7262476453884, 3774.62644942171, 590.2350215133765, 699.4, 2.8234446932054933, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 12, 'G06', 'gev', 2, 627.0524218347617, 505.97037112349864, 774.3991876940512, 79.16014100546623, 728.6759999999999, 0.8605366745093317, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 13, 'G06', 'gev', 100, 2414.476553768716, 1726.0121580709572, 4273.328358425656, 848.8615950916922, 728.6759999999999, 3.313511840336056, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 14, 'G07', 'gev', 2, 1634.164913310211, 1288.6587223996269, 2167.400465449089, 238.59497431597214, 1916.556, 0.8526570125319641, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_quantiles VALUES (46, 15, 'G07', 'gev', 100, 6601.050080172405, 4994.770262302875, 11409.355196922063, 1943.3378653785905, 1916.556, 3.4442249953418553, 'partial-pooling', NULL, false, false);
INSERT INTO public.rf_site_tests VALUES (22, 0, 'G00', 'precipitation', 60, 'mann-kendall', -0.15151515151515152, 0.49288623517292063);
INSERT INTO public.rf_site_tests VALUES (22, 1, 'G01', 'precipitation', 60, 'mann-kendall', 0.45454545454545453, 0.03966925656449891);
INSERT INTO public.rf_site_tests VALUES (22, 2, 'G02', 'precipitation', 60, 'mann-kendall', 0.06060606060606061, 0.7838616208318058);
INSERT INTO public.rf_site_tests VALUES (22, 3, 'G03', 'precipitation', 60, 'mann-kendall', 0.06060606060606061, 0.7838616208318058);
INSERT INTO public.rf_site_tests VALUES (22, 4, 'G04', 'precipitation', 60, 'mann-kendall', 0.18181818181818182, 0.41058159592372145);
INSERT INTO public.rf_site_tests VALUES (22, 5, 'G05', 'precipitation', 60, 'mann-kendall', 0, 1);
INSERT INTO public.rf_site_tests VALUES (22, 6, 'G06', 'precipitation', 60, 'mann-kendall', -0.1679438245519263, 0.4496025895128464);
INSERT INTO public.rf_site_tests VALUES (22, 7, 'G07', 'precipitation', 60, 'mann-kendall', -0.030303030303030304, 0.8909161075445843);
INSERT INTO public.rf_site_tests VALUES (22, 8, 'G08', 'precipitation', 60, 'mann-kendall', 0.09090909090909091, 0.6807533824170628);
INSERT INTO public.rf_site_tests VALUES (22, 9, 'G09', 'precipitation', 60, 'mann-kendall', -0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 10, 'G10', 'precipitation', 60, 'mann-kendall', -0.2727272727272727, 0.21708895076623158);
INSERT INTO public.rf_site_tests VALUES (22, 11, 'G11', 'precipitation', 60, 'mann-kendall', 0.2727272727272727, 0.21708895076623158);
INSERT INTO public.rf_site_tests VALUES (22, 12, 'G12', 'precipitation', 60, 'mann-kendall', -0.030303030303030304, 0.8909161075445843);
INSERT INTO public.rf_site_tests VALUES (22, 13, 'G13', 'precipitation', 60, 'mann-kendall', 0.3333333333333333, 0.13140204194464664);
INSERT INTO public.rf_site_tests VALUES (22, 14, 'G14', 'precipitation', 60, 'mann-kendall', 0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 15, 'G15', 'precipitation', 60, 'mann-kendall', 0.29008478786241815, 0.19156872709346595);
INSERT INTO public.rf_site_tests VALUES (22, 16, 'G16', 'precipitation', 60, 'mann-kendall', 0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 17, 'G17', 'precipitation', 60, 'mann-kendall', 0.15151515151515152, 0.49288623517292063);
INSERT INTO public.rf_site_tests VALUES (22, 18, 'G18', 'precipitation', 60, 'mann-kendall', -0.18181818181818182, 0.41058159592372145);
INSERT INTO public.rf_site_tests VALUES (22, 19, 'G19', 'precipitation', 60, 'mann-kendall', 0.15151515151515152, 0.49288623517292063);
INSERT INTO public.rf_site_tests VALUES (22, 20, 'G20', 'precipitation', 60, 'mann-kendall', -0.30303030303030304, 0.1702344200609034);
INSERT INTO public.rf_site_tests VALUES (22, 21, 'G21', 'precipitation', 60, 'mann-kendall', 0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 22, 'G00', 'precipitation', 60, 'sen-slope', -0.4673611111111111, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 23, 'G01', 'precipitation', 60, 'sen-slope', 1.58875, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 24, 'G02', 'precipitation', 60, 'sen-slope', 0.3125000000000001, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 25, 'G03', 'precipitation', 60, 'sen-slope', 0.07250000000000005, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 26, 'G04', 'precipitation', 60, 'sen-slope', 0.5090909090909093, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 27, 'G05', 'precipitation', 60, 'sen-slope', -0.01499999999999962, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 28, 'G06', 'precipitation', 60, 'sen-slope', -0.4630952380952381, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 29, 'G07', 'precipitation', 60, 'sen-slope', -0.10000000000000002, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 30, 'G08', 'precipitation', 60, 'sen-slope', 0.6861111111111113, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 31, 'G09', 'precipitation', 60, 'sen-slope', -0.5928571428571436, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 32, 'G10', 'precipitation', 60, 'sen-slope', -0.8404761904761905, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 33, 'G11', 'precipitation', 60, 'sen-slope', 0.9055555555555552, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 34, 'G12', 'precipitation', 60, 'sen-slope', -0.0466666666666666, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 35, 'G13', 'precipitation', 60, 'sen-slope', 1.2381818181818183, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 36, 'G14', 'precipitation', 60, 'sen-slope', 0.3211111111111112, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 37, 'G15', 'precipitation', 60, 'sen-slope', 1.0625000000000002, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 38, 'G16', 'precipitation', 60, 'sen-slope', 0.3866666666666667, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 39, 'G17', 'precipitation', 60, 'sen-slope', 0.21714285714285692, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 40, 'G18', 'precipitation', 60, 'sen-slope', -0.5088888888888888, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 41, 'G19', 'precipitation', 60, 'sen-slope', 0.3633333333333333, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 42, 'G20', 'precipitation', 60, 'sen-slope', -0.6946969696969694, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 43, 'G21', 'precipitation', 60, 'sen-slope', 0.7071428571428573, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 44, 'G00', 'precipitation', 60, 'pettitt', 14, 1);
INSERT INTO public.rf_site_tests VALUES (22, 45, 'G01', 'precipitation', 60, 'pettitt', 22, 0.42395207079307995);
INSERT INTO public.rf_site_tests VALUES (22, 46, 'G02', 'precipitation', 60, 'pettitt', 11, 1);
INSERT INTO public.rf_site_tests VALUES (22, 47, 'G03', 'precipitation', 60, 'pettitt', 17, 0.792046742404191);
INSERT INTO public.rf_site_tests VALUES (22, 48, 'G04', 'precipitation', 60, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 49, 'G05', 'precipitation', 60, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 50, 'G06', 'precipitation', 60, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 51, 'G07', 'precipitation', 60, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 52, 'G08', 'precipitation', 60, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 53, 'G09', 'precipitation', 60, 'pettitt', 10, 1);
INSERT INTO public.rf_site_tests VALUES (22, 54, 'G10', 'precipitation', 60, 'pettitt', 17, 0.792046742404191);
INSERT INTO public.rf_site_tests VALUES (22, 55, 'G11', 'precipitation', 60, 'pettitt', 26, 0.22911768798537546);
INSERT INTO public.rf_site_tests VALUES (22, 56, 'G12', 'precipitation', 60, 'pettitt', 11, 1);
INSERT INTO public.rf_site_tests VALUES (22, 57, 'G13', 'precipitation', 60, 'pettitt', 21, 0.48659926559031796);
INSERT INTO public.rf_site_tests VALUES (22, 58, 'G14', 'precipitation', 60, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 59, 'G15', 'precipitation', 60, 'pettitt', 20, 0.5549351041725344);
INSERT INTO public.rf_site_tests VALUES (22, 60, 'G16', 'precipitation', 60, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 61, 'G17', 'precipitation', 60, 'pettitt', 13, 1);
INSERT INTO public.rf_site_tests VALUES (22, 62, 'G18', 'precipitation', 60, 'pettitt', 16, 0.8804117000452144);
INSERT INTO public.rf_site_tests VALUES (22, 63, 'G19', 'precipitation', 60, 'pettitt', 16, 0.8804117000452144);
INSERT INTO public.rf_site_tests VALUES (22, 64, 'G20', 'precipitation', 60, 'pettitt', 26, 0.22911768798537546);
INSERT INTO public.rf_site_tests VALUES (22, 65, 'G21', 'precipitation', 60, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 66, 'G00', 'precipitation', 60, 'wald-wolfowitz', -0.9923953268977463, 0.32100471767019334);
INSERT INTO public.rf_site_tests VALUES (22, 67, 'G01', 'precipitation', 60, 'wald-wolfowitz', -0.8906111908056698, 0.3731377934984367);
INSERT INTO public.rf_site_tests VALUES (22, 68, 'G02', 'precipitation', 60, 'wald-wolfowitz', 0.33079844229924876, 0.7407967375752251);
INSERT INTO public.rf_site_tests VALUES (22, 69, 'G03', 'precipitation', 60, 'wald-wolfowitz', 1.5776541094271863, 0.11464509430168482);
INSERT INTO public.rf_site_tests VALUES (22, 70, 'G04', 'precipitation', 60, 'wald-wolfowitz', -0.17812223816113396, 0.858626977769993);
INSERT INTO public.rf_site_tests VALUES (22, 71, 'G05', 'precipitation', 60, 'wald-wolfowitz', 0.8397191227596315, 0.4010658894903636);
INSERT INTO public.rf_site_tests VALUES (22, 72, 'G06', 'precipitation', 60, 'wald-wolfowitz', 0.8803743329074113, 0.3786565563586055);
INSERT INTO public.rf_site_tests VALUES (22, 73, 'G07', 'precipitation', 60, 'wald-wolfowitz', -0.4325825783913253, 0.6653180482433676);
INSERT INTO public.rf_site_tests VALUES (22, 74, 'G08', 'precipitation', 60, 'wald-wolfowitz', 0.45802861241434445, 0.6469318851050683);
INSERT INTO public.rf_site_tests VALUES (22, 75, 'G09', 'precipitation', 60, 'wald-wolfowitz', -1.8066684156343586, 0.07081399513847192);
INSERT INTO public.rf_site_tests VALUES (22, 76, 'G10', 'precipitation', 60, 'wald-wolfowitz', 0.17812223816113396, 0.858626977769993);
INSERT INTO public.rf_site_tests VALUES (22, 77, 'G11', 'precipitation', 60, 'wald-wolfowitz', 1.0178413609207655, 0.30875335244237756);
INSERT INTO public.rf_site_tests VALUES (22, 78, 'G12', 'precipitation', 60, 'wald-wolfowitz', 0.33079844229924876, 0.7407967375752251);
INSERT INTO public.rf_site_tests VALUES (22, 79, 'G13', 'precipitation', 60, 'wald-wolfowitz', -0.20356827218415308, 0.8386908890638405);
INSERT INTO public.rf_site_tests VALUES (22, 80, 'G14', 'precipitation', 60, 'wald-wolfowitz', -0.40713654436830615, 0.6839077042145439);
INSERT INTO public.rf_site_tests VALUES (22, 81, 'G15', 'precipitation', 60, 'wald-wolfowitz', 0.4332185041879477, 0.6648560370684629);
INSERT INTO public.rf_site_tests VALUES (22, 82, 'G16', 'precipitation', 60, 'wald-wolfowitz', -0.6361508505754784, 0.5246781044893427);
INSERT INTO public.rf_site_tests VALUES (22, 83, 'G17', 'precipitation', 60, 'wald-wolfowitz', 0.8397191227596315, 0.4010658894903636);
INSERT INTO public.rf_site_tests VALUES (22, 84, 'G18', 'precipitation', 60, 'wald-wolfowitz', -0.9669492928747272, 0.33356938306448847);
INSERT INTO public.rf_site_tests VALUES (22, 85, 'G19', 'precipitation', 60, 'wald-wolfowitz', -0.1526762041381148, 0.8786536270800513);
INSERT INTO public.rf_site_tests VALUES (22, 86, 'G20', 'precipitation', 60, 'wald-wolfowitz', 1.094179462989823, 0.2738762767687932);
INSERT INTO public.rf_site_tests VALUES (22, 87, 'G21', 'precipitation', 60, 'wald-wolfowitz', 0.941503258851708, 0.34644702002003713);
INSERT INTO public.rf_site_tests VALUES (22, 88, 'G00', 'precipitation', 360, 'mann-kendall', -0.25954954703479516, 0.24261168044983128);
INSERT INTO public.rf_site_tests VALUES (22, 89, 'G01', 'precipitation', 360, 'mann-kendall', 0.36363636363636365, 0.09981706200412165);
INSERT INTO public.rf_site_tests VALUES (22, 90, 'G02', 'precipitation', 360, 'mann-kendall', 0, 1);
INSERT INTO public.rf_site_tests VALUES (22, 91, 'G03', 'precipitation', 360, 'mann-kendall', 0.09090909090909091, 0.6807533824170628);
INSERT INTO public.rf_site_tests VALUES (22, 92, 'G04', 'precipitation', 360, 'mann-kendall', 0.24242424242424243, 0.27257111883252894);
INSERT INTO public.rf_site_tests VALUES (22, 93, 'G05', 'precipitation', 360, 'mann-kendall', 0.030303030303030304, 0.8909161075445843);
INSERT INTO public.rf_site_tests VALUES (22, 94, 'G06', 'precipitation', 360, 'mann-kendall', -0.24242424242424243, 0.27257111883252894);
INSERT INTO public.rf_site_tests VALUES (22, 95, 'G07', 'precipitation', 360, 'mann-kendall', -0.24242424242424243, 0.27257111883252894);
INSERT INTO public.rf_site_tests VALUES (22, 96, 'G08', 'precipitation', 360, 'mann-kendall', 0.15151515151515152, 0.49288623517292063);
INSERT INTO public.rf_site_tests VALUES (22, 97, 'G09', 'precipitation', 360, 'mann-kendall', -0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 98, 'G10', 'precipitation', 360, 'mann-kendall', -0.3939393939393939, 0.0746048215605731);
INSERT INTO public.rf_site_tests VALUES (22, 99, 'G11', 'precipitation', 360, 'mann-kendall', 0.36363636363636365, 0.09981706200412165);
INSERT INTO public.rf_site_tests VALUES (22, 100, 'G12', 'precipitation', 360, 'mann-kendall', 0.06060606060606061, 0.7838616208318058);
INSERT INTO public.rf_site_tests VALUES (22, 101, 'G13', 'precipitation', 360, 'mann-kendall', 0.3333333333333333, 0.13140204194464664);
INSERT INTO public.rf_site_tests VALUES (22, 102, 'G14', 'precipitation', 360, 'mann-kendall', 0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 103, 'G15', 'precipitation', 360, 'mann-kendall', 0.3939393939393939, 0.0746048215605731);
INSERT INTO public.rf_site_tests VALUES (22, 104, 'G16', 'precipitation', 360, 'mann-kendall', 0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 105, 'G17', 'precipitation', 360, 'mann-kendall', 0.09090909090909091, 0.6807533824170628);
INSERT INTO public.rf_site_tests VALUES (22, 106, 'G18', 'precipitation', 360, 'mann-kendall', -0.18181818181818182, 0.41058159592372145);
INSERT INTO public.rf_site_tests VALUES (22, 107, 'G19', 'precipitation', 360, 'mann-kendall', 0.10687334289668037, 0.6304167324095717);
INSERT INTO public.rf_site_tests VALUES (22, 108, 'G20', 'precipitation', 360, 'mann-kendall', -0.15151515151515152, 0.49288623517292063);
INSERT INTO public.rf_site_tests VALUES (22, 109, 'G21', 'precipitation', 360, 'mann-kendall', 0.21212121212121213, 0.33704732652008307);
INSERT INTO public.rf_site_tests VALUES (22, 110, 'G00', 'precipitation', 360, 'sen-slope', -0.7512499999999996, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 111, 'G01', 'precipitation', 360, 'sen-slope', 1.8958333333333335, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 112, 'G02', 'precipitation', 360, 'sen-slope', 0.1083333333333331, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 113, 'G03', 'precipitation', 360, 'sen-slope', 0.6708333333333332, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 114, 'G04', 'precipitation', 360, 'sen-slope', 1.1857142857142855, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 115, 'G05', 'precipitation', 360, 'sen-slope', 0.14166666666666572, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 116, 'G06', 'precipitation', 360, 'sen-slope', -1.00625, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 117, 'G07', 'precipitation', 360, 'sen-slope', -0.7261904761904758, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 118, 'G08', 'precipitation', 360, 'sen-slope', 1.2287500000000005, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 119, 'G09', 'precipitation', 360, 'sen-slope', -0.8750000000000004, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 120, 'G10', 'precipitation', 360, 'sen-slope', -1.155555555555556, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 121, 'G11', 'precipitation', 360, 'sen-slope', 2.21, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 122, 'G12', 'precipitation', 360, 'sen-slope', 0.2423611111111112, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 123, 'G13', 'precipitation', 360, 'sen-slope', 2.168181818181818, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 124, 'G14', 'precipitation', 360, 'sen-slope', 0.4149999999999998, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 125, 'G15', 'precipitation', 360, 'sen-slope', 1.8671428571428572, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 126, 'G16', 'precipitation', 360, 'sen-slope', 0.6404761904761901, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 127, 'G17', 'precipitation', 360, 'sen-slope', 0.3500000000000003, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 128, 'G18', 'precipitation', 360, 'sen-slope', -0.6249999999999998, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 129, 'G19', 'precipitation', 360, 'sen-slope', 0.6824999999999999, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 130, 'G20', 'precipitation', 360, 'sen-slope', -0.5312500000000004, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 131, 'G21', 'precipitation', 360, 'sen-slope', 1.0999999999999996, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 132, 'G00', 'precipitation', 360, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 133, 'G01', 'precipitation', 360, 'pettitt', 20, 0.5549351041725344);
INSERT INTO public.rf_site_tests VALUES (22, 134, 'G02', 'precipitation', 360, 'pettitt', 11, 1);
INSERT INTO public.rf_site_tests VALUES (22, 135, 'G03', 'precipitation', 360, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 136, 'G04', 'precipitation', 360, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 137, 'G05', 'precipitation', 360, 'pettitt', 15, 0.9723818852768815);
INSERT INTO public.rf_site_tests VALUES (22, 138, 'G06', 'precipitation', 360, 'pettitt', 17, 0.792046742404191);
INSERT INTO public.rf_site_tests VALUES (22, 139, 'G07', 'precipitation', 360, 'pettitt', 16, 0.8804117000452144);
INSERT INTO public.rf_site_tests VALUES (22, 140, 'G08', 'precipitation', 360, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 141, 'G09', 'precipitation', 360, 'pettitt', 10, 1);
INSERT INTO public.rf_site_tests VALUES (22, 142, 'G10', 'precipitation', 360, 'pettitt', 26, 0.22911768798537546);
INSERT INTO public.rf_site_tests VALUES (22, 143, 'G11', 'precipitation', 360, 'pettitt', 28, 0.16207868816564036);
INSERT INTO public.rf_site_tests VALUES (22, 144, 'G12', 'precipitation', 360, 'pettitt', 15, 0.9723818852768815);
INSERT INTO public.rf_site_tests VALUES (22, 145, 'G13', 'precipitation', 360, 'pettitt', 20, 0.5549351041725344);
INSERT INTO public.rf_site_tests VALUES (22, 146, 'G14', 'precipitation', 360, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 147, 'G15', 'precipitation', 360, 'pettitt', 23, 0.3670101994294372);
INSERT INTO public.rf_site_tests VALUES (22, 148, 'G16', 'precipitation', 360, 'pettitt', 16, 0.8804117000452144);
INSERT INTO public.rf_site_tests VALUES (22, 149, 'G17', 'precipitation', 360, 'pettitt', 11, 1);
INSERT INTO public.rf_site_tests VALUES (22, 150, 'G18', 'precipitation', 360, 'pettitt', 17, 0.792046742404191);
INSERT INTO public.rf_site_tests VALUES (22, 151, 'G19', 'precipitation', 360, 'pettitt', 13, 1);
INSERT INTO public.rf_site_tests VALUES (22, 152, 'G20', 'precipitation', 360, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 153, 'G21', 'precipitation', 360, 'pettitt', 17, 0.792046742404191);
INSERT INTO public.rf_site_tests VALUES (22, 154, 'G00', 'precipitation', 360, 'wald-wolfowitz', -0.4545595449036049, 0.6494261447163092);
INSERT INTO public.rf_site_tests VALUES (22, 155, 'G01', 'precipitation', 360, 'wald-wolfowitz', -1.3486398032200142, 0.17745268934286662);
INSERT INTO public.rf_site_tests VALUES (22, 156, 'G02', 'precipitation', 360, 'wald-wolfowitz', -0.10178413609207654, 0.9189280178118046);
INSERT INTO public.rf_site_tests VALUES (22, 157, 'G03', 'precipitation', 360, 'wald-wolfowitz', 1.9593446197724735, 0.050072441590231206);
INSERT INTO public.rf_site_tests VALUES (22, 158, 'G04', 'precipitation', 360, 'wald-wolfowitz', -0.3562444763222679, 0.7216574865781646);
INSERT INTO public.rf_site_tests VALUES (22, 159, 'G05', 'precipitation', 360, 'wald-wolfowitz', 0.9669492928747272, 0.33356938306448847);
INSERT INTO public.rf_site_tests VALUES (22, 160, 'G06', 'precipitation', 360, 'wald-wolfowitz', 1.0178413609207655, 0.30875335244237756);
INSERT INTO public.rf_site_tests VALUES (22, 161, 'G07', 'precipitation', 360, 'wald-wolfowitz', -1.6031001434502055, 0.10891254635832447);
INSERT INTO public.rf_site_tests VALUES (22, 162, 'G08', 'precipitation', 360, 'wald-wolfowitz', 0.27990637425321047, 0.7795493366809914);
INSERT INTO public.rf_site_tests VALUES (22, 163, 'G09', 'precipitation', 360, 'wald-wolfowitz', -1.6285461774732246, 0.10340912612623557);
INSERT INTO public.rf_site_tests VALUES (22, 164, 'G10', 'precipitation', 360, 'wald-wolfowitz', 0.6615968845984975, 0.5082296046776189);
INSERT INTO public.rf_site_tests VALUES (22, 165, 'G11', 'precipitation', 360, 'wald-wolfowitz', 1.2468556671279376, 0.21245042471754982);
INSERT INTO public.rf_site_tests VALUES (22, 166, 'G12', 'precipitation', 360, 'wald-wolfowitz', 0.7124889526445358, 0.4761620499960729);
INSERT INTO public.rf_site_tests VALUES (22, 167, 'G13', 'precipitation', 360, 'wald-wolfowitz', -0.1272301701150957, 0.8987582271156493);
INSERT INTO public.rf_site_tests VALUES (22, 168, 'G14', 'precipitation', 360, 'wald-wolfowitz', -0.20356827218415308, 0.8386908890638405);
INSERT INTO public.rf_site_tests VALUES (22, 169, 'G15', 'precipitation', 360, 'wald-wolfowitz', 0.5343667144834019, 0.5930878432480291);
INSERT INTO public.rf_site_tests VALUES (22, 170, 'G16', 'precipitation', 360, 'wald-wolfowitz', -0.8906111908056698, 0.3731377934984367);
INSERT INTO public.rf_site_tests VALUES (22, 171, 'G17', 'precipitation', 360, 'wald-wolfowitz', 0.3562444763222679, 0.7216574865781646);
INSERT INTO public.rf_site_tests VALUES (22, 172, 'G18', 'precipitation', 360, 'wald-wolfowitz', -0.45802861241434445, 0.6469318851050683);
INSERT INTO public.rf_site_tests VALUES (22, 173, 'G19', 'precipitation', 360, 'wald-wolfowitz', 0.12655680815962436, 0.8992911840695137);
INSERT INTO public.rf_site_tests VALUES (22, 174, 'G20', 'precipitation', 360, 'wald-wolfowitz', 1.094179462989823, 0.2738762767687932);
INSERT INTO public.rf_site_tests VALUES (22, 175, 'G21', 'precipitation', 360, 'wald-wolfowitz', 0.8142730887366123, 0.41548852289683424);
INSERT INTO public.rf_site_tests VALUES (22, 176, 'G00', 'precipitation', 1440, 'mann-kendall', -0.030303030303030304, 0.8909161075445843);
INSERT INTO public.rf_site_tests VALUES (22, 177, 'G01', 'precipitation', 1440, 'mann-kendall', 0.4427609920005329, 0.04622906055239071);
INSERT INTO public.rf_site_tests VALUES (22, 178, 'G02', 'precipitation', 1440, 'mann-kendall', 0.09090909090909091, 0.6807533824170628);
INSERT INTO public.rf_site_tests VALUES (22, 179, 'G03', 'precipitation', 1440, 'mann-kendall', 0.030303030303030304, 0.8909161075445843);
INSERT INTO public.rf_site_tests VALUES (22, 180, 'G04', 'precipitation', 1440, 'mann-kendall', 0.15151515151515152, 0.49288623517292063);
INSERT INTO public.rf_site_tests VALUES (22, 181, 'G05', 'precipitation', 1440, 'mann-kendall', 0.21212121212121213, 0.33704732652008307);
INSERT INTO public.rf_site_tests VALUES (22, 182, 'G06', 'precipitation', 1440, 'mann-kendall', -0.15151515151515152, 0.49288623517292063);
INSERT INTO public.rf_site_tests VALUES (22, 183, 'G07', 'precipitation', 1440, 'mann-kendall', -0.18181818181818182, 0.41058159592372145);
INSERT INTO public.rf_site_tests VALUES (22, 184, 'G08', 'precipitation', 1440, 'mann-kendall', 0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 185, 'G09', 'precipitation', 1440, 'mann-kendall', -0.15151515151515152, 0.49288623517292063);
INSERT INTO public.rf_site_tests VALUES (22, 186, 'G10', 'precipitation', 1440, 'mann-kendall', -0.21212121212121213, 0.33704732652008307);
INSERT INTO public.rf_site_tests VALUES (22, 187, 'G11', 'precipitation', 1440, 'mann-kendall', 0.2727272727272727, 0.21708895076623158);
INSERT INTO public.rf_site_tests VALUES (22, 188, 'G12', 'precipitation', 1440, 'mann-kendall', -0.06060606060606061, 0.7838616208318058);
INSERT INTO public.rf_site_tests VALUES (22, 189, 'G13', 'precipitation', 1440, 'mann-kendall', 0.3333333333333333, 0.13140204194464664);
INSERT INTO public.rf_site_tests VALUES (22, 190, 'G14', 'precipitation', 1440, 'mann-kendall', 0.06060606060606061, 0.7838616208318058);
INSERT INTO public.rf_site_tests VALUES (22, 191, 'G15', 'precipitation', 1440, 'mann-kendall', 0.3333333333333333, 0.13140204194464664);
INSERT INTO public.rf_site_tests VALUES (22, 192, 'G16', 'precipitation', 1440, 'mann-kendall', 0.18181818181818182, 0.41058159592372145);
INSERT INTO public.rf_site_tests VALUES (22, 193, 'G17', 'precipitation', 1440, 'mann-kendall', 0.12121212121212122, 0.5832934499147817);
INSERT INTO public.rf_site_tests VALUES (22, 194, 'G18', 'precipitation', 1440, 'mann-kendall', -0.18181818181818182, 0.41058159592372145);
INSERT INTO public.rf_site_tests VALUES (22, 195, 'G19', 'precipitation', 1440, 'mann-kendall', 0.21212121212121213, 0.33704732652008307);
INSERT INTO public.rf_site_tests VALUES (22, 196, 'G20', 'precipitation', 1440, 'mann-kendall', -0.30303030303030304, 0.1702344200609034);
INSERT INTO public.rf_site_tests VALUES (22, 197, 'G21', 'precipitation', 1440, 'mann-kendall', 0.18181818181818182, 0.41058159592372145);
INSERT INTO public.rf_site_tests VALUES (22, 198, 'G00', 'precipitation', 1440, 'sen-slope', -0.37777777777778, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 199, 'G01', 'precipitation', 1440, 'sen-slope', 4.2625, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 200, 'G02', 'precipitation', 1440, 'sen-slope', 0.7816666666666665, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 201, 'G03', 'precipitation', 1440, 'sen-slope', 0.4499999999999999, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 202, 'G04', 'precipitation', 1440, 'sen-slope', 2.0545454545454565, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 203, 'G05', 'precipitation', 1440, 'sen-slope', 1.7225000000000001, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 204, 'G06', 'precipitation', 1440, 'sen-slope', -0.5250000000000004, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 205, 'G07', 'precipitation', 1440, 'sen-slope', -1.6250000000000018, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 206, 'G08', 'precipitation', 1440, 'sen-slope', 2.051428571428571, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 207, 'G09', 'precipitation', 1440, 'sen-slope', -1.9249999999999996, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 208, 'G10', 'precipitation', 1440, 'sen-slope', -2.2511904761904766, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 209, 'G11', 'precipitation', 1440, 'sen-slope', 2.7371428571428567, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 210, 'G12', 'precipitation', 1440, 'sen-slope', -0.38000000000000045, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 211, 'G13', 'precipitation', 1440, 'sen-slope', 2.883333333333333, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 212, 'G14', 'precipitation', 1440, 'sen-slope', 0.9714285714285718, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 213, 'G15', 'precipitation', 1440, 'sen-slope', 2.755, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 214, 'G16', 'precipitation', 1440, 'sen-slope', 1.2374999999999972, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 215, 'G17', 'precipitation', 1440, 'sen-slope', 1.0549999999999995, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 216, 'G18', 'precipitation', 1440, 'sen-slope', -1.8326388888888887, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 217, 'G19', 'precipitation', 1440, 'sen-slope', 2.833333333333332, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 218, 'G20', 'precipitation', 1440, 'sen-slope', -1.5409090909090906, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 219, 'G21', 'precipitation', 1440, 'sen-slope', 2.4149999999999996, NULL);
INSERT INTO public.rf_site_tests VALUES (22, 220, 'G00', 'precipitation', 1440, 'pettitt', 12, 1);
INSERT INTO public.rf_site_tests VALUES (22, 221, 'G01', 'precipitation', 1440, 'pettitt', 24, 0.3156861782697033);
INSERT INTO public.rf_site_tests VALUES (22, 222, 'G02', 'precipitation', 1440, 'pettitt', 11, 1);
INSERT INTO public.rf_site_tests VALUES (22, 223, 'G03', 'precipitation', 1440, 'pettitt', 15, 0.9723818852768815);
INSERT INTO public.rf_site_tests VALUES (22, 224, 'G04', 'precipitation', 1440, 'pettitt', 17, 0.792046742404191);
INSERT INTO public.rf_site_tests VALUES (22, 225, 'G05', 'precipitation', 1440, 'pettitt', 27, 0.1933233156649223);
INSERT INTO public.rf_site_tests VALUES (22, 226, 'G06', 'precipitation', 1440, 'pettitt', 15, 0.9723818852768815);
INSERT INTO public.rf_site_tests VALUES (22, 227, 'G07', 'precipitation', 1440, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 228, 'G08', 'precipitation', 1440, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 229, 'G09', 'precipitation', 1440, 'pettitt', 12, 1);
INSERT INTO public.rf_site_tests VALUES (22, 230, 'G10', 'precipitation', 1440, 'pettitt', 16, 0.8804117000452144);
INSERT INTO public.rf_site_tests VALUES (22, 231, 'G11', 'precipitation', 1440, 'pettitt', 28, 0.16207868816564036);
INSERT INTO public.rf_site_tests VALUES (22, 232, 'G12', 'precipitation', 1440, 'pettitt', 15, 0.9723818852768815);
INSERT INTO public.rf_site_tests VALUES (22, 233, 'G13', 'precipitation', 1440, 'pettitt', 21, 0.48659926559031796);
INSERT INTO public.rf_site_tests VALUES (22, 234, 'G14', 'precipitation', 1440, 'pettitt', 17, 0.792046742404191);
INSERT INTO public.rf_site_tests VALUES (22, 235, 'G15', 'precipitation', 1440, 'pettitt', 19, 0.6288238548455856);
INSERT INTO public.rf_site_tests VALUES (22, 236, 'G16', 'precipitation', 1440, 'pettitt', 18, 0.7079977537934347);
INSERT INTO public.rf_site_tests VALUES (22, 237, 'G17', 'precipitation', 1440, 'pettitt', 13, 1);
INSERT INTO public.rf_site_tests VALUES (22, 238, 'G18', 'precipitation', 1440, 'pettitt', 17, 0.792046742404191);
INSERT INTO public.rf_site_tests VALUES (22, 239, 'G19', 'precipitation', 1440, 'pettitt', 13, 1);
INSERT INTO public.rf_site_tests VALUES (22, 240, 'G20', 'precipitation', 1440, 'pettitt', 28, 0.16207868816564036);
INSERT INTO public.rf_site_tests VALUES (22, 241, 'G21', 'precipitation', 1440, 'pettitt', 16, 0.8804117000452144);
INSERT INTO public.rf_site_tests VALUES (22, 242, 'G00', 'precipitation', 1440, 'wald-wolfowitz', -0.8142730887366123, 0.41548852289683424);
INSERT INTO public.rf_site_tests VALUES (22, 243, 'G01', 'precipitation', 1440, 'wald-wolfowitz', 0.7833009486119005, 0.43345040631190934);
INSERT INTO public.rf_site_tests VALUES (22, 244, 'G02', 'precipitation', 1440, 'wald-wolfowitz', 0.17812223816113396, 0.858626977769993);
INSERT INTO public.rf_site_tests VALUES (22, 245, 'G03', 'precipitation', 1440, 'wald-wolfowitz', 1.297747735173976, 0.19437403461641067);
INSERT INTO public.rf_site_tests VALUES (22, 246, 'G04', 'precipitation', 1440, 'wald-wolfowitz', -0.38169051034528706, 0.702690939780604);
INSERT INTO public.rf_site_tests VALUES (22, 247, 'G05', 'precipitation', 1440, 'wald-wolfowitz', 1.6539922114962438, 0.09812909520588141);
INSERT INTO public.rf_site_tests VALUES (22, 248, 'G06', 'precipitation', 1440, 'wald-wolfowitz', 0.6615968845984975, 0.5082296046776189);
INSERT INTO public.rf_site_tests VALUES (22, 249, 'G07', 'precipitation', 1440, 'wald-wolfowitz', -0.6361508505754784, 0.5246781044893427);
INSERT INTO public.rf_site_tests VALUES (22, 250, 'G08', 'precipitation', 1440, 'wald-wolfowitz', 0.33079844229924876, 0.7407967375752251);
INSERT INTO public.rf_site_tests VALUES (22, 251, 'G09', 'precipitation', 1440, 'wald-wolfowitz', -1.5776541094271863, 0.11464509430168482);
INSERT INTO public.rf_site_tests VALUES (22, 252, 'G10', 'precipitation', 1440, 'wald-wolfowitz', 0.45802861241434445, 0.6469318851050683);
INSERT INTO public.rf_site_tests VALUES (22, 253, 'G11', 'precipitation', 1440, 'wald-wolfowitz', 1.0178413609207655, 0.30875335244237756);
INSERT INTO public.rf_site_tests VALUES (22, 254, 'G12', 'precipitation', 1440, 'wald-wolfowitz', 0.9160572248286889, 0.3596368815550368);
INSERT INTO public.rf_site_tests VALUES (22, 255, 'G13', 'precipitation', 1440, 'wald-wolfowitz', -0.3562444763222679, 0.7216574865781646);
INSERT INTO public.rf_site_tests VALUES (22, 256, 'G14', 'precipitation', 1440, 'wald-wolfowitz', -0.38169051034528706, 0.702690939780604);
INSERT INTO public.rf_site_tests VALUES (22, 257, 'G15', 'precipitation', 1440, 'wald-wolfowitz', 0.40713654436830615, 0.6839077042145439);
INSERT INTO public.rf_site_tests VALUES (22, 258, 'G16', 'precipitation', 1440, 'wald-wolfowitz', -0.6615968845984975, 0.5082296046776189);
INSERT INTO public.rf_site_tests VALUES (22, 259, 'G17', 'precipitation', 1440, 'wald-wolfowitz', 0.45802861241434445, 0.6469318851050683);
INSERT INTO public.rf_site_tests VALUES (22, 260, 'G18', 'precipitation', 1440, 'wald-wolfowitz', -0.6615968845984975, 0.5082296046776189);
INSERT INTO public.rf_site_tests VALUES (22, 261, 'G19', 'precipitation', 1440, 'wald-wolfowitz', -0.2544603402301914, 0.7991399397882086);
INSERT INTO public.rf_site_tests VALUES (22, 262, 'G20', 'precipitation', 1440, 'wald-wolfowitz', 0.5598127485064209, 0.5756071670606944);
INSERT INTO public.rf_site_tests VALUES (22, 263, 'G21', 'precipitation', 1440, 'wald-wolfowitz', 0.7633810206905741, 0.4452361954603914);
INSERT INTO public.rf_site_tests VALUES (40, 0, 'G00', 'value', 0, 'mann-kendall', -0.02666666666666667, 0.85178628234001);
INSERT INTO public.rf_site_tests VALUES (40, 1, 'G01', 'value', 0, 'mann-kendall', -0.10350598731059757, 0.46894200434866606);
INSERT INTO public.rf_site_tests VALUES (40, 2, 'G02', 'value', 0, 'mann-kendall', -0.16, 0.2622714834998432);
INSERT INTO public.rf_site_tests VALUES (40, 3, 'G03', 'value', 0, 'mann-kendall', -0.16666666666666666, 0.24290826090432371);
INSERT INTO public.rf_site_tests VALUES (40, 4, 'G04', 'value', 0, 'mann-kendall', -0.17333333333333334, 0.22457274413515438);
INSERT INTO public.rf_site_tests VALUES (40, 5, 'G05', 'value', 0, 'mann-kendall', -0.30666666666666664, 0.03166159286534146);
INSERT INTO public.rf_site_tests VALUES (40, 6, 'G06', 'value', 0, 'mann-kendall', 0.09333333333333334, 0.5131510335318281);
INSERT INTO public.rf_site_tests VALUES (40, 7, 'G07', 'value', 0, 'mann-kendall', 0.013333333333333334, 0.9255700029473437);
INSERT INTO public.rf_site_tests VALUES (40, 8, 'G00', 'value', 0, 'sen-slope', -0.186363636363636, NULL);
INSERT INTO public.rf_site_tests VALUES (40, 9, 'G01', 'value', 0, 'sen-slope', -1.5291666666666686, NULL);
INSERT INTO public.rf_site_tests VALUES (40, 10, 'G02', 'value', 0, 'sen-slope', -14.14933110367893, NULL);
INSERT INTO public.rf_site_tests VALUES (40, 11, 'G03', 'value', 0, 'sen-slope', -1.2805555555555552, NULL);
INSERT INTO public.rf_site_tests VALUES (40, 12, 'G04', 'value', 0, 'sen-slope', -23.919444444444444, NULL);
INSERT INTO public.rf_site_tests VALUES (40, 13, 'G05', 'value', 0, 'sen-slope', -15.64772727272727, NULL);
INSERT INTO public.rf_site_tests VALUES (40, 14, 'G06', 'value', 0, 'sen-slope', 6.781547619047618, NULL);
INSERT INTO public.rf_site_tests VALUES (40, 15, 'G07', 'value', 0, 'sen-slope', 6.0093749999999915, NULL);
INSERT INTO public.rf_site_tests VALUES (40, 16, 'G00', 'value', 0, 'pettitt', 34, 1);
INSERT INTO public.rf_site_tests VALUES (40, 17, 'G01', 'value', 0, 'pettitt', 38, 1);
INSERT INTO public.rf_site_tests VALUES (40, 18, 'G02', 'value', 0, 'pettitt', 50, 0.7945894263954225);
INSERT INTO public.rf_site_tests VALUES (40, 19, 'G03', 'value', 0, 'pettitt', 62, 0.48375538817054536);
INSERT INTO public.rf_site_tests VALUES (40, 20, 'G04', 'value', 0, 'pettitt', 78, 0.21155869115516948);
INSERT INTO public.rf_site_tests VALUES (40, 21, 'G05', 'value', 0, 'pettitt', 80, 0.1882602918683802);
INSERT INTO public.rf_site_tests VALUES (40, 22, 'G06', 'value', 0, 'pettitt', 36, 1);
INSERT INTO public.rf_site_tests VALUES (40, 23, 'G07', 'value', 0, 'pettitt', 46, 0.9156279846167155);
INSERT INTO public.rf_site_tests VALUES (40, 24, 'G00', 'value', 0, 'wald-wolfowitz', 0.9181584831971594, 0.35853590055727247);
INSERT INTO public.rf_site_tests VALUES (40, 25, 'G01', 'value', 0, 'wald-wolfowitz', -0.7898262089422431, 0.4296292705859036);
INSERT INTO public.rf_site_tests VALUES (40, 26, 'G02', 'value', 0, 'wald-wolfowitz', -1.826514562659118, 0.06777278971835654);
INSERT INTO public.rf_site_tests VALUES (40, 27, 'G03', 'value', 0, 'wald-wolfowitz', -0.638463229952758, 0.5231721823750054);
INSERT INTO public.rf_site_tests VALUES (40, 28, 'G04', 'value', 0, 'wald-wolfowitz', -0.40320554030793415, 0.6867970242764995);
INSERT INTO public.rf_site_tests VALUES (40, 29, 'G05', 'value', 0, 'wald-wolfowitz', -0.4659409242132205, 0.6412577869553776);
INSERT INTO public.rf_site_tests VALUES (40, 30, 'G06', 'value', 0, 'wald-wolfowitz', -0.5051505391540244, 0.613453106752933);
INSERT INTO public.rf_site_tests VALUES (40, 31, 'G07', 'value', 0, 'wald-wolfowitz', 1.447488284898013, 0.14776021520919674);
INSERT INTO public.rf_source_versions VALUES (1, '27cb79ffbd4edeff753b9cf3d23c5e95c3177397dfff4154261c4927086c5efb', '891154644fcae4c78736e0484c6b55f1b5dcb78fc46539f23b6695cd87611d43', 'table', '{"format": "table", "encoding": "utf-8", "delimiter": ",", "header_line": 1, "layout": "long", "columns": {"station": "station", "year": "year", "duration": "duration", "value": "value"}, "decimal": ".", "variable": "precipitation", "unit": "mm"}', 792, 0, 1, '2026-12-31 12:28:32.136576+00');
INSERT INTO public.rf_source_versions VALUES (2, '42fa4f21fe86df6f43479933dc623c42e2b1a92c9ef82ac7966c8f0a9f7c283e', 'c2e6214e5dbd0e91da26b60bff4e8da8fe8f814a5d0280847e0f22ee92aaa664', 'stations', '{}', 0, 0, 2, '2026-12-31 12:28:32.168072+00');
INSERT INTO public.rf_source_versions VALUES (3, 'f71cd632a7e24b6aabf790d64ebe71ad590a8bd022f049287ed0c0aefb7d1852', '6a3fdc0b6ac0ea8fe32455bebba71bd4b59d951959db5ab6d8ad7600d5dc6e17', 'table', '{"format": "table", "encoding": "utf-8", "delimiter": ",", "header_line": 1, "layout": "long", "columns": {"station": "station", "year": "year", "value": "value"}, "decimal": ".", "variable": "value", "duration": 0}', 200, 0, 1, '2026-12-31 12:28:33.825129+00');
INSERT INTO public.rf_source_versions VALUES (4, 'b22b00a47587ed0b332443e5fd4c20eee960783e62dd11a80f1c48a791cb9f4b', 'a8c189af05aa2aad5bf251fc7388f98bb41c594040137fb4692c67d0e0e4b54b', 'intervals', '{}', 0, 0, 24, '2026-12-31 12:28:33.844381+00');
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
INSERT INTO public.rf_studies VALUES (1, 'rain', '/study/rain.toml', 2);
INSERT INTO public.rf_studies VALUES (4, 'floods', '/study/floods.toml', 2);
INSERT INTO public.rf_studies VALUES (7, 'pooled', '/study/pooled.toml', 2);
INSERT INTO public.rf_study_sources VALUES (1, 0, 'values', '/study/rain.csv', 'rain.csv', '/study/rain.csv', 1, NULL);
INSERT INTO public.rf_study_sources VALUES (1, 1, 'stations', '/study/stations.csv', 'stations.csv', '/study/stations.csv', 2, NULL);
INSERT INTO public.rf_study_sources VALUES (4, 0, 'values', '/study/peaks.csv', 'peaks.csv', '/study/peaks.csv', 3, NULL);
INSERT INTO public.rf_study_sources VALUES (4, 1, 'stations', '/study/stations.csv', 'stations.csv', '/study/stations.csv', 2, NULL);
INSERT INTO public.rf_study_sources VALUES (4, 2, 'intervals', '/study/intervals.csv', 'intervals.csv', '/study/intervals.csv', 4, NULL);
INSERT INTO public.rf_study_sources VALUES (7, 0, 'values', '/study/peaks.csv', 'peaks.csv', '/study/peaks.csv', 3, NULL);
INSERT INTO public.rf_study_sources VALUES (7, 1, 'stations', '/study/stations.csv', 'stations.csv', '/study/stations.csv', 2, NULL);
SELECT pg_catalog.setval('public.rf_adoptions_adoption_id_seq', 3, true);
SELECT pg_catalog.setval('public.rf_results_result_id_seq', 50, true);
SELECT pg_catalog.setval('public.rf_runs_run_id_seq', 3, true);
SELECT pg_catalog.setval('public.rf_series_series_id_seq', 74, true);
SELECT pg_catalog.setval('public.rf_source_versions_version_id_seq', 4, true);
SELECT pg_catalog.setval('public.rf_studies_study_id_seq', 9, true);
ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.rf_adoptions
    ADD CONSTRAINT pk_rf_adoptions PRIMARY KEY (adoption_id);
ALTER TABLE ONLY public.rf_conditional_quantiles
    ADD CONSTRAINT pk_rf_conditional_quantiles PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_curve_fits
    ADD CONSTRAINT pk_rf_curve_fits PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_family_scores
    ADD CONSTRAINT pk_rf_family_scores PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_findings
    ADD CONSTRAINT pk_rf_findings PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_fit_numbers
    ADD CONSTRAINT pk_rf_fit_numbers PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_flood_intervals
    ADD CONSTRAINT pk_rf_flood_intervals PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_flood_thresholds
    ADD CONSTRAINT pk_rf_flood_thresholds PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_growth_factors
    ADD CONSTRAINT pk_rf_growth_factors PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_historic_peaks
    ADD CONSTRAINT pk_rf_historic_peaks PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_idf_formulas
    ADD CONSTRAINT pk_rf_idf_formulas PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_included_values
    ADD CONSTRAINT pk_rf_included_values PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_notes
    ADD CONSTRAINT pk_rf_notes PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_omitted_values
    ADD CONSTRAINT pk_rf_omitted_values PRIMARY KEY (result_id, series_id, ordinal);
ALTER TABLE ONLY public.rf_place_scores
    ADD CONSTRAINT pk_rf_place_scores PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_pointers
    ADD CONSTRAINT pk_rf_pointers PRIMARY KEY (study_id, kind);
ALTER TABLE ONLY public.rf_reading_factors
    ADD CONSTRAINT pk_rf_reading_factors PRIMARY KEY (result_id, series_id, ordinal);
ALTER TABLE ONLY public.rf_region_dependence
    ADD CONSTRAINT pk_rf_region_dependence PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_region_members
    ADD CONSTRAINT pk_rf_region_members PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_region_polygons
    ADD CONSTRAINT pk_rf_region_polygons PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_region_tests
    ADD CONSTRAINT pk_rf_region_tests PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_repeatable
    ADD CONSTRAINT pk_rf_repeatable PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_results
    ADD CONSTRAINT pk_rf_results PRIMARY KEY (result_id);
ALTER TABLE ONLY public.rf_reviews
    ADD CONSTRAINT pk_rf_reviews PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_run_choices
    ADD CONSTRAINT pk_rf_run_choices PRIMARY KEY (result_id, station, ordinal);
ALTER TABLE ONLY public.rf_run_fits
    ADD CONSTRAINT pk_rf_run_fits PRIMARY KEY (result_id, ordinal);
ALTER TABLE ONLY public.rf_run_gauges
    ADD CONSTRAINT pk_rf_run_gauges PRIMARY KEY (result_id, station, ordinal);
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
ALTER TABLE ONLY public.rf_site_bulletin17c
    ADD CONSTRAINT pk_rf_site_bulletin17c PRIMARY KEY (result_id, station, ordinal);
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
CREATE INDEX ix_rf_adoptions_run_id ON public.rf_adoptions USING btree (run_id);
CREATE INDEX ix_rf_run_regions_curves_id ON public.rf_run_regions USING btree (curves_id);
CREATE INDEX ix_rf_run_regions_tests_id ON public.rf_run_regions USING btree (tests_id);
CREATE INDEX ix_rf_run_results_result_id ON public.rf_run_results USING btree (result_id);
CREATE INDEX ix_rf_runs_study_id ON public.rf_runs USING btree (study_id);
CREATE INDEX ix_rf_series_version_id ON public.rf_series USING btree (version_id, station);
ALTER TABLE ONLY public.rf_adoptions
    ADD CONSTRAINT fk_rf_adoptions_run_id FOREIGN KEY (run_id) REFERENCES public.rf_runs(run_id);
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
