BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE rf_conditional_quantiles (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	model TEXT NOT NULL, 
	year BIGINT NOT NULL, 
	covariate DOUBLE, 
	return_period DOUBLE NOT NULL, 
	quantile DOUBLE NOT NULL, 
	lower_bound DOUBLE, 
	upper_bound DOUBLE, 
	CONSTRAINT pk_rf_conditional_quantiles PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_curve_fits (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	distribution TEXT NOT NULL, 
	chosen BOOLEAN NOT NULL, 
	parameters TEXT NOT NULL, 
	CONSTRAINT pk_rf_curve_fits PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_curve_fits" VALUES(4,0,'gev',1,'{"xi": 0.7739425992096609, "alpha": 0.3332531943982164, "k": -0.09335195510571627}');
INSERT INTO "rf_curve_fits" VALUES(4,1,'glo',0,'{"xi": 0.9059593096610796, "alpha": 0.23198633771006066, "k": -0.23134084400260235}');
INSERT INTO "rf_curve_fits" VALUES(4,2,'gno',0,'{"xi": 0.8961755629657624, "alpha": 0.40859165987776097, "k": -0.4795485030614413}');
INSERT INTO "rf_curve_fits" VALUES(4,3,'pe3',0,'{"mu": 1.0, "sigma": 0.47768295995026333, "gamma": 1.395175662487706}');
INSERT INTO "rf_curve_fits" VALUES(4,4,'gpa',0,'{"xi": 0.42946379580714134, "alpha": 0.7123094784305146, "k": 0.24849128450704286}');
CREATE TABLE rf_family_scores (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	distribution TEXT NOT NULL, 
	tau4 DOUBLE, 
	z DOUBLE, 
	z_se DOUBLE, 
	accepted BOOLEAN, 
	CONSTRAINT pk_rf_family_scores PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_family_scores" VALUES(3,0,'glo',2.11265488419863700642e-01,7.68279216376434259672e-01,2.86777709719772920526e-02,1);
INSERT INTO "rf_family_scores" VALUES(3,1,'gev',1.7752584653224975919e-01,-2.29124447001535447299e-01,2.92788009446360332488e-02,1);
INSERT INTO "rf_family_scores" VALUES(3,2,'gno',1.64796491393042338069e-01,-6.05426764927013194572e-01,3.37970826444357400064e-02,1);
INSERT INTO "rf_family_scores" VALUES(3,3,'pe3',1.4099531870788192811e-01,-1.30903164929259241411e+00,4.55490379579291740363e-02,1);
INSERT INTO "rf_family_scores" VALUES(3,4,'gpa',9.53739756976034608326e-02,-2.65767947425303185937e+00,7.29219765152298859955e-02,0);
CREATE TABLE rf_findings (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	severity TEXT NOT NULL, 
	code TEXT NOT NULL, 
	message TEXT NOT NULL, 
	station TEXT, 
	region TEXT, 
	variable TEXT, 
	duration_minutes BIGINT, 
	CONSTRAINT pk_rf_findings PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_findings" VALUES(5,0,'info','stations_without_data','No source has data for 14 listed stations: G08, G09, G10, G11, G12 and 9 more.',NULL,NULL,NULL,NULL);
INSERT INTO "rf_findings" VALUES(5,1,'warning','heterogeneous_region','H1 = 5.15: the region is heterogeneous, so one growth curve may not suit every station. The stations that add most are G00 and G01, with 50% of the spread. Without them H1 would be about 1.7.',NULL,'all','value',0);
CREATE TABLE rf_growth_factors (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	distribution TEXT NOT NULL, 
	chosen BOOLEAN NOT NULL, 
	return_period DOUBLE NOT NULL, 
	growth_factor DOUBLE NOT NULL, 
	lower_bound DOUBLE, 
	upper_bound DOUBLE, 
	rmse DOUBLE, 
	new_site_log_mean DOUBLE, 
	new_site_log_sd DOUBLE, 
	CONSTRAINT pk_rf_growth_factors PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_growth_factors" VALUES(4,0,'gev',1,2.0,8.98197755766262151411e-01,6.96639995642885478943e-01,9.95343064064435623095e-01,9.96179997827714158731e-02,3.46523195784890145065e-02,1.27436500583517436924e-01);
INSERT INTO "rf_growth_factors" VALUES(4,1,'gev',1,100.0,2.68876438718862242893e+00,1.43199624045889772894e+00,5.66244632903530487055e+00,1.34691602530027765283e+00,-3.55685382606508310177e-02,3.83191239899583424577e-01);
INSERT INTO "rf_growth_factors" VALUES(4,2,'glo',0,2.0,9.05959309661079625897e-01,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "rf_growth_factors" VALUES(4,3,'glo',0,100.0,2.8064029623942055025e+00,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "rf_growth_factors" VALUES(4,4,'gno',0,2.0,8.96175562965762395606e-01,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "rf_growth_factors" VALUES(4,5,'gno',0,100.0,2.64402820310925,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "rf_growth_factors" VALUES(4,6,'pe3',0,2.0,8.92697790809830582503e-01,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "rf_growth_factors" VALUES(4,7,'pe3',0,100.0,2.56128876032632213366e+00,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "rf_growth_factors" VALUES(4,8,'gpa',0,2.0,8.83018032829594456956e-01,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "rf_growth_factors" VALUES(4,9,'gpa',0,100.0,2.38320220623666356729e+00,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE rf_historic_peaks (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	year BIGINT, 
	value DOUBLE NOT NULL, 
	source TEXT NOT NULL, 
	line BIGINT NOT NULL, 
	CONSTRAINT pk_rf_historic_peaks PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_hundred_year_values (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	quantile DOUBLE NOT NULL, 
	CONSTRAINT pk_rf_hundred_year_values PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_hundred_year_values" VALUES(4,0,'G00',3.47743604009083753683e+02);
INSERT INTO "rf_hundred_year_values" VALUES(4,1,'G01',7.6282754745405463837e+02);
INSERT INTO "rf_hundred_year_values" VALUES(4,2,'G02',3.36208234294104295249e+03);
INSERT INTO "rf_hundred_year_values" VALUES(4,3,'G03',3.2026772937007712016e+02);
INSERT INTO "rf_hundred_year_values" VALUES(4,4,'G04',4654.39903768341);
INSERT INTO "rf_hundred_year_values" VALUES(4,5,'G05',1.97471721842792203461e+03);
INSERT INTO "rf_hundred_year_values" VALUES(4,6,'G06',2.41447655376871580298e+03);
INSERT INTO "rf_hundred_year_values" VALUES(4,7,'G07',6.60105008017240470511e+03);
CREATE TABLE rf_included_values (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	year BIGINT NOT NULL, 
	value DOUBLE NOT NULL, 
	unit TEXT, 
	flags TEXT, 
	source TEXT NOT NULL, 
	line BIGINT NOT NULL, 
	CONSTRAINT pk_rf_included_values PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_notes (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	severity TEXT NOT NULL, 
	code TEXT NOT NULL, 
	message TEXT NOT NULL, 
	station TEXT, 
	CONSTRAINT pk_rf_notes PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_notes" VALUES(3,0,'warning','heterogeneous_region','H1 = 5.15: the region is heterogeneous, so one growth curve may not suit every station. The stations that add most are G00 and G01, with 50% of the spread. Without them H1 would be about 1.7.',NULL);
CREATE TABLE rf_omitted_values (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	series_id BIGINT NOT NULL, 
	year BIGINT NOT NULL, 
	CONSTRAINT pk_rf_omitted_values PRIMARY KEY (result_id, series_id, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_pointers (
	study_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	run_id INTEGER NOT NULL, 
	CONSTRAINT pk_rf_pointers PRIMARY KEY (study_id, kind), 
	CONSTRAINT fk_rf_pointers_run_id FOREIGN KEY(run_id) REFERENCES rf_runs (run_id), 
	CONSTRAINT fk_rf_pointers_study_id FOREIGN KEY(study_id) REFERENCES rf_studies (study_id)
)
 WITHOUT ROWID

;
INSERT INTO "rf_pointers" VALUES(1,'adopted',1);
INSERT INTO "rf_pointers" VALUES(1,'analysis',1);
CREATE TABLE rf_region_dependence (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	correlation DOUBLE, 
	h1_adjusted DOUBLE, 
	h1_adjusted_se DOUBLE, 
	CONSTRAINT pk_rf_region_dependence PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_region_dependence" VALUES(4,0,0.0,5.97636450755227333075e+00,0.454553289907411);
CREATE TABLE rf_region_members (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	discordancy DOUBLE, 
	discordant BOOLEAN, 
	CONSTRAINT pk_rf_region_members PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_region_members" VALUES(3,0,'G00',1.70803001095916151541e+00,0);
INSERT INTO "rf_region_members" VALUES(3,1,'G01',1.92132928317894835501e+00,0);
INSERT INTO "rf_region_members" VALUES(3,2,'G02',6.0698257321530091346e-01,0);
INSERT INTO "rf_region_members" VALUES(3,3,'G03',6.70843902454021506764e-02,0);
INSERT INTO "rf_region_members" VALUES(3,4,'G04',1.37849110421348530763e+00,0);
INSERT INTO "rf_region_members" VALUES(3,5,'G05',5.27475852512080400913e-01,0);
INSERT INTO "rf_region_members" VALUES(3,6,'G06',9.37170640773669738621e-01,0);
INSERT INTO "rf_region_members" VALUES(3,7,'G07',8.53436144901950299868e-01,0);
CREATE TABLE rf_region_polygons (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	region TEXT NOT NULL, 
	crs TEXT NOT NULL, 
	wkb TEXT NOT NULL, 
	CONSTRAINT pk_rf_region_polygons PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_region_tests (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	n_sites BIGINT NOT NULL, 
	station_years BIGINT NOT NULL, 
	t DOUBLE NOT NULL, 
	t3 DOUBLE NOT NULL, 
	t4 DOUBLE NOT NULL, 
	t5 DOUBLE, 
	parent TEXT NOT NULL, 
	parent_parameters TEXT NOT NULL, 
	v1 DOUBLE, 
	v2 DOUBLE, 
	v3 DOUBLE, 
	v1_mean DOUBLE, 
	v2_mean DOUBLE, 
	v3_mean DOUBLE, 
	v1_sd DOUBLE, 
	v2_sd DOUBLE, 
	v3_sd DOUBLE, 
	h1 DOUBLE, 
	h2 DOUBLE, 
	h3 DOUBLE, 
	h1_se DOUBLE, 
	verdict TEXT, 
	CONSTRAINT pk_rf_region_tests PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_region_tests" VALUES(3,0,8,200,2.53741790383653853524e-01,2.31340844002602352702e-01,1.79847951813531026221e-01,8.99591341620022549863e-02,'kap','{"xi": 0.7804712659082191, "alpha": 0.32710585156501143, "k": -0.10119183303920508, "h": -0.03440478754658779}',9.12625238892891821329e-02,1.14900081900762729425e-01,1.04956269222028081289e-01,3.48482827375859935403e-02,8.97966205112976229019e-02,1.14722066210912743144e-01,1.09520865055288216943e-02,2.26194737836991378865e-02,2.72776061438763685329e-02,5.15100397748175264922e+00,1.10981633036733451369e+00,-3.58015176895462805539e-01,2.13561439277597825414e-01,'heterogeneous');
CREATE TABLE rf_results (
	result_id INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	CONSTRAINT pk_rf_results PRIMARY KEY (result_id), 
	CONSTRAINT uq_rf_results_digest UNIQUE (digest)
);
INSERT INTO "rf_results" VALUES(1,'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855');
INSERT INTO "rf_results" VALUES(2,'5cc68b4792f929d694f8564fe2d6b61b2314ee93a753a8bfee1d643d922e7190');
INSERT INTO "rf_results" VALUES(3,'2ce9f80d47034962cc9d20975933db88db1beef5dd7610f6c71919539ee4fc01');
INSERT INTO "rf_results" VALUES(4,'30d7ea905b8a405c108c49cfb654da6f5dbf3fc480f72420ccdb039a6e0776fa');
INSERT INTO "rf_results" VALUES(5,'145d25fa4d7ae09ef05761f94a0cb41440008e4d25f36f23d96178ff5cbd57c1');
INSERT INTO "rf_results" VALUES(6,'88a09a4803b348177f7e4fb54f11d21fd805ec262232521a21ec02e3a61e2ff0');
INSERT INTO "rf_results" VALUES(7,'a6d68b40f2460ee51670ea993cb74ff1d90f705f626d9c33e7c694cb60ba41c3');
INSERT INTO "rf_results" VALUES(8,'b151f8c959c72a0fcf5534cd2c64e580c9221f2defd61c9e86256e9509cdf0ec');
INSERT INTO "rf_results" VALUES(9,'f32be4bd963e00d3f7068ee28ed748babb871149763f8a8dd17ff5edf06ab379');
CREATE TABLE rf_run_regions (
	run_id INTEGER NOT NULL, 
	region TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes INTEGER NOT NULL, 
	unit TEXT, 
	is_depth BOOLEAN NOT NULL, 
	tests_id INTEGER NOT NULL, 
	curves_id INTEGER, 
	CONSTRAINT pk_rf_run_regions PRIMARY KEY (run_id, region, variable, duration_minutes), 
	CONSTRAINT fk_rf_run_regions_curves_id FOREIGN KEY(curves_id) REFERENCES rf_results (result_id), 
	CONSTRAINT fk_rf_run_regions_run_id FOREIGN KEY(run_id) REFERENCES rf_runs (run_id), 
	CONSTRAINT fk_rf_run_regions_tests_id FOREIGN KEY(tests_id) REFERENCES rf_results (result_id)
)
 WITHOUT ROWID

;
INSERT INTO "rf_run_regions" VALUES(1,'all','value',0,NULL,0,3,4);
CREATE TABLE rf_run_results (
	run_id INTEGER NOT NULL, 
	part TEXT NOT NULL, 
	result_id INTEGER NOT NULL, 
	CONSTRAINT pk_rf_run_results PRIMARY KEY (run_id, part, result_id), 
	CONSTRAINT fk_rf_run_results_result_id FOREIGN KEY(result_id) REFERENCES rf_results (result_id), 
	CONSTRAINT fk_rf_run_results_run_id FOREIGN KEY(run_id) REFERENCES rf_runs (run_id)
)
 WITHOUT ROWID

;
INSERT INTO "rf_run_results" VALUES(1,'rf_findings',5);
INSERT INTO "rf_run_results" VALUES(1,'rf_run_series',9);
INSERT INTO "rf_run_results" VALUES(1,'rf_run_sources',7);
INSERT INTO "rf_run_results" VALUES(1,'rf_site_lmoments',6);
INSERT INTO "rf_run_results" VALUES(1,'rf_site_tests',8);
INSERT INTO "rf_run_results" VALUES(1,'rf_stations',2);
CREATE TABLE rf_run_series (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	series_id BIGINT NOT NULL, 
	source TEXT NOT NULL, 
	unit TEXT, 
	scale DOUBLE NOT NULL, 
	CONSTRAINT pk_rf_run_series PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_run_series" VALUES(9,0,'G00',1,'peaks.csv',NULL,1.0);
INSERT INTO "rf_run_series" VALUES(9,1,'G01',2,'peaks.csv',NULL,1.0);
INSERT INTO "rf_run_series" VALUES(9,2,'G02',3,'peaks.csv',NULL,1.0);
INSERT INTO "rf_run_series" VALUES(9,3,'G03',4,'peaks.csv',NULL,1.0);
INSERT INTO "rf_run_series" VALUES(9,4,'G04',5,'peaks.csv',NULL,1.0);
INSERT INTO "rf_run_series" VALUES(9,5,'G05',6,'peaks.csv',NULL,1.0);
INSERT INTO "rf_run_series" VALUES(9,6,'G06',7,'peaks.csv',NULL,1.0);
INSERT INTO "rf_run_series" VALUES(9,7,'G07',8,'peaks.csv',NULL,1.0);
CREATE TABLE rf_run_sources (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	role TEXT NOT NULL, 
	name TEXT NOT NULL, 
	version_id BIGINT NOT NULL, 
	CONSTRAINT pk_rf_run_sources PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_run_sources" VALUES(7,0,'values','peaks.csv',1);
INSERT INTO "rf_run_sources" VALUES(7,1,'stations','stations.csv',2);
CREATE TABLE rf_runs (
	run_id INTEGER NOT NULL, 
	study_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	status TEXT NOT NULL, 
	started_at TEXT NOT NULL, 
	finished_at TEXT, 
	version TEXT NOT NULL, 
	settings TEXT NOT NULL, 
	regions_computed INTEGER, 
	regions_reused INTEGER, 
	based_on_run_id INTEGER, 
	adopted_at TEXT, 
	CONSTRAINT pk_rf_runs PRIMARY KEY (run_id), 
	CONSTRAINT fk_rf_runs_study_id FOREIGN KEY(study_id) REFERENCES rf_studies (study_id)
);
INSERT INTO "rf_runs" VALUES(1,1,'analysis','complete','2026-12-31T12:28:44.708+00:00','2026-12-31T12:28:44.829+00:00','0.1.0','{"name": null, "sources": [{"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": "peaks.csv", "url": null, "query": null, "format": null, "layout": null, "station": null, "variable": null, "duration": null, "unit": null, "year_starts": null, "date_order": null, "columns": {"station": null, "year": null, "value": null, "variable": null, "duration": null, "unit": null, "flags": null}, "missing": null, "factor": null, "on_error": "refuse"}], "stations": {"sheet": null, "encoding": null, "delimiter": null, "header_line": null, "decimal": null, "path": ["stations.csv"], "crs": null, "columns": {"station": null, "name": null, "lon": null, "lat": null}}, "screening": {"min_years": 10, "years": null, "exclude_flags": [], "isolate_flags": []}, "decisions": [], "regions": {"method": "single", "column": null, "prefix": null, "path": null, "layer": null, "crs": null, "attributes": null, "count": null, "station_years": null}, "analysis": {"distribution": "gev", "estimator": "partial-pooling", "index": "mean", "zeros": "values", "projection": false, "return_periods": [2.0, 100.0], "simulations": 100, "seed": 1}, "bounds": {"method": "calibrated", "level": 0.9, "replicates": 100, "correlation": null}, "at_site": null, "nonstationary": null, "adoption": {"drift": 0.1}, "schedule": null}',1,0,NULL,'2026-12-31T12:28:44.878+00:00');
CREATE TABLE rf_series (
	series_id INTEGER NOT NULL, 
	version_id INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes INTEGER NOT NULL, 
	unit TEXT, 
	CONSTRAINT pk_rf_series PRIMARY KEY (series_id), 
	CONSTRAINT fk_rf_series_version_id FOREIGN KEY(version_id) REFERENCES rf_source_versions (version_id)
);
INSERT INTO "rf_series" VALUES(1,1,'G00','value',0,NULL);
INSERT INTO "rf_series" VALUES(2,1,'G01','value',0,NULL);
INSERT INTO "rf_series" VALUES(3,1,'G02','value',0,NULL);
INSERT INTO "rf_series" VALUES(4,1,'G03','value',0,NULL);
INSERT INTO "rf_series" VALUES(5,1,'G04','value',0,NULL);
INSERT INTO "rf_series" VALUES(6,1,'G05','value',0,NULL);
INSERT INTO "rf_series" VALUES(7,1,'G06','value',0,NULL);
INSERT INTO "rf_series" VALUES(8,1,'G07','value',0,NULL);
CREATE TABLE rf_series_values (
	series_id INTEGER NOT NULL, 
	year INTEGER NOT NULL, 
	value DOUBLE NOT NULL, 
	line INTEGER NOT NULL, 
	flags TEXT, 
	CONSTRAINT pk_rf_series_values PRIMARY KEY (series_id, year)
)
 WITHOUT ROWID

;
INSERT INTO "rf_series_values" VALUES(1,1991,149.6,2,NULL);
INSERT INTO "rf_series_values" VALUES(1,1992,178.6,3,NULL);
INSERT INTO "rf_series_values" VALUES(1,1993,157.7,4,NULL);
INSERT INTO "rf_series_values" VALUES(1,1994,250.8,5,NULL);
INSERT INTO "rf_series_values" VALUES(1,1995,211.7,6,NULL);
INSERT INTO "rf_series_values" VALUES(1,1996,174.6,7,NULL);
INSERT INTO "rf_series_values" VALUES(1,1997,169.5,8,NULL);
INSERT INTO "rf_series_values" VALUES(1,1998,204.5,9,NULL);
INSERT INTO "rf_series_values" VALUES(1,1999,161.3,10,NULL);
INSERT INTO "rf_series_values" VALUES(1,2000,154.1,11,NULL);
INSERT INTO "rf_series_values" VALUES(1,2001,204.4,12,NULL);
INSERT INTO "rf_series_values" VALUES(1,2002,303.8,13,NULL);
INSERT INTO "rf_series_values" VALUES(1,2003,176.7,14,NULL);
INSERT INTO "rf_series_values" VALUES(1,2004,166.1,15,NULL);
INSERT INTO "rf_series_values" VALUES(1,2005,146.8,16,NULL);
INSERT INTO "rf_series_values" VALUES(1,2006,142.1,17,NULL);
INSERT INTO "rf_series_values" VALUES(1,2007,206.2,18,NULL);
INSERT INTO "rf_series_values" VALUES(1,2008,220.0,19,NULL);
INSERT INTO "rf_series_values" VALUES(1,2009,185.9,20,NULL);
INSERT INTO "rf_series_values" VALUES(1,2010,198.4,21,NULL);
INSERT INTO "rf_series_values" VALUES(1,2011,190.0,22,NULL);
INSERT INTO "rf_series_values" VALUES(1,2012,190.8,23,NULL);
INSERT INTO "rf_series_values" VALUES(1,2013,136.8,24,NULL);
INSERT INTO "rf_series_values" VALUES(1,2014,169.4,25,NULL);
INSERT INTO "rf_series_values" VALUES(1,2015,189.8,26,NULL);
INSERT INTO "rf_series_values" VALUES(2,1991,243.2,27,NULL);
INSERT INTO "rf_series_values" VALUES(2,1992,472.0,28,NULL);
INSERT INTO "rf_series_values" VALUES(2,1993,233.4,29,NULL);
INSERT INTO "rf_series_values" VALUES(2,1994,458.1,30,NULL);
INSERT INTO "rf_series_values" VALUES(2,1995,380.1,31,NULL);
INSERT INTO "rf_series_values" VALUES(2,1996,523.1,32,NULL);
INSERT INTO "rf_series_values" VALUES(2,1997,374.4,33,NULL);
INSERT INTO "rf_series_values" VALUES(2,1998,303.0,34,NULL);
INSERT INTO "rf_series_values" VALUES(2,1999,421.8,35,NULL);
INSERT INTO "rf_series_values" VALUES(2,2000,326.2,36,NULL);
INSERT INTO "rf_series_values" VALUES(2,2001,362.7,37,NULL);
INSERT INTO "rf_series_values" VALUES(2,2002,386.1,38,NULL);
INSERT INTO "rf_series_values" VALUES(2,2003,367.5,39,NULL);
INSERT INTO "rf_series_values" VALUES(2,2004,361.9,40,NULL);
INSERT INTO "rf_series_values" VALUES(2,2005,302.3,41,NULL);
INSERT INTO "rf_series_values" VALUES(2,2006,361.9,42,NULL);
INSERT INTO "rf_series_values" VALUES(2,2007,209.7,43,NULL);
INSERT INTO "rf_series_values" VALUES(2,2008,365.1,44,NULL);
INSERT INTO "rf_series_values" VALUES(2,2009,272.8,45,NULL);
INSERT INTO "rf_series_values" VALUES(2,2010,522.2,46,NULL);
INSERT INTO "rf_series_values" VALUES(2,2011,544.5,47,NULL);
INSERT INTO "rf_series_values" VALUES(2,2012,221.0,48,NULL);
INSERT INTO "rf_series_values" VALUES(2,2013,397.4,49,NULL);
INSERT INTO "rf_series_values" VALUES(2,2014,368.3,50,NULL);
INSERT INTO "rf_series_values" VALUES(2,2015,284.7,51,NULL);
INSERT INTO "rf_series_values" VALUES(3,1991,2350.0,52,NULL);
INSERT INTO "rf_series_values" VALUES(3,1992,1099.0,53,NULL);
INSERT INTO "rf_series_values" VALUES(3,1993,1146.8,54,NULL);
INSERT INTO "rf_series_values" VALUES(3,1994,1128.7,55,NULL);
INSERT INTO "rf_series_values" VALUES(3,1995,1841.3,56,NULL);
INSERT INTO "rf_series_values" VALUES(3,1996,611.9,57,NULL);
INSERT INTO "rf_series_values" VALUES(3,1997,1352.4,58,NULL);
INSERT INTO "rf_series_values" VALUES(3,1998,1821.0,59,NULL);
INSERT INTO "rf_series_values" VALUES(3,1999,884.6,60,NULL);
INSERT INTO "rf_series_values" VALUES(3,2000,2026.3,61,NULL);
INSERT INTO "rf_series_values" VALUES(3,2001,1437.5,62,NULL);
INSERT INTO "rf_series_values" VALUES(3,2002,972.9,63,NULL);
INSERT INTO "rf_series_values" VALUES(3,2003,1275.9,64,NULL);
INSERT INTO "rf_series_values" VALUES(3,2004,682.3,65,NULL);
INSERT INTO "rf_series_values" VALUES(3,2005,967.1,66,NULL);
INSERT INTO "rf_series_values" VALUES(3,2006,2288.4,67,NULL);
INSERT INTO "rf_series_values" VALUES(3,2007,859.3,68,NULL);
INSERT INTO "rf_series_values" VALUES(3,2008,2303.0,69,NULL);
INSERT INTO "rf_series_values" VALUES(3,2009,1151.2,70,NULL);
INSERT INTO "rf_series_values" VALUES(3,2010,1696.0,71,NULL);
INSERT INTO "rf_series_values" VALUES(3,2011,1204.4,72,NULL);
INSERT INTO "rf_series_values" VALUES(3,2012,529.0,73,NULL);
INSERT INTO "rf_series_values" VALUES(3,2013,964.7,74,NULL);
INSERT INTO "rf_series_values" VALUES(3,2014,1269.4,75,NULL);
INSERT INTO "rf_series_values" VALUES(3,2015,783.4,76,NULL);
INSERT INTO "rf_series_values" VALUES(4,1991,158.3,77,NULL);
INSERT INTO "rf_series_values" VALUES(4,1992,76.7,78,NULL);
INSERT INTO "rf_series_values" VALUES(4,1993,143.1,79,NULL);
INSERT INTO "rf_series_values" VALUES(4,1994,141.0,80,NULL);
INSERT INTO "rf_series_values" VALUES(4,1995,305.4,81,NULL);
INSERT INTO "rf_series_values" VALUES(4,1996,94.4,82,NULL);
INSERT INTO "rf_series_values" VALUES(4,1997,73.2,83,NULL);
INSERT INTO "rf_series_values" VALUES(4,1998,151.2,84,NULL);
INSERT INTO "rf_series_values" VALUES(4,1999,91.9,85,NULL);
INSERT INTO "rf_series_values" VALUES(4,2000,124.3,86,NULL);
INSERT INTO "rf_series_values" VALUES(4,2001,116.0,87,NULL);
INSERT INTO "rf_series_values" VALUES(4,2002,182.9,88,NULL);
INSERT INTO "rf_series_values" VALUES(4,2003,81.9,89,NULL);
INSERT INTO "rf_series_values" VALUES(4,2004,105.1,90,NULL);
INSERT INTO "rf_series_values" VALUES(4,2005,35.6,91,NULL);
INSERT INTO "rf_series_values" VALUES(4,2006,74.0,92,NULL);
INSERT INTO "rf_series_values" VALUES(4,2007,215.1,93,NULL);
INSERT INTO "rf_series_values" VALUES(4,2008,81.1,94,NULL);
INSERT INTO "rf_series_values" VALUES(4,2009,80.4,95,NULL);
INSERT INTO "rf_series_values" VALUES(4,2010,64.0,96,NULL);
INSERT INTO "rf_series_values" VALUES(4,2011,141.2,97,NULL);
INSERT INTO "rf_series_values" VALUES(4,2012,118.3,98,NULL);
INSERT INTO "rf_series_values" VALUES(4,2013,64.9,99,NULL);
INSERT INTO "rf_series_values" VALUES(4,2014,146.8,100,NULL);
INSERT INTO "rf_series_values" VALUES(4,2015,122.7,101,NULL);
INSERT INTO "rf_series_values" VALUES(5,1991,1332.1,102,NULL);
INSERT INTO "rf_series_values" VALUES(5,1992,1638.2,103,NULL);
INSERT INTO "rf_series_values" VALUES(5,1993,2996.1,104,NULL);
INSERT INTO "rf_series_values" VALUES(5,1994,3426.7,105,NULL);
INSERT INTO "rf_series_values" VALUES(5,1995,1856.8,106,NULL);
INSERT INTO "rf_series_values" VALUES(5,1996,1835.7,107,NULL);
INSERT INTO "rf_series_values" VALUES(5,1997,1957.5,108,NULL);
INSERT INTO "rf_series_values" VALUES(5,1998,3025.2,109,NULL);
INSERT INTO "rf_series_values" VALUES(5,1999,1019.5,110,NULL);
INSERT INTO "rf_series_values" VALUES(5,2000,883.6,111,NULL);
INSERT INTO "rf_series_values" VALUES(5,2001,1881.4,112,NULL);
INSERT INTO "rf_series_values" VALUES(5,2002,992.0,113,NULL);
INSERT INTO "rf_series_values" VALUES(5,2003,1299.7,114,NULL);
INSERT INTO "rf_series_values" VALUES(5,2004,1844.6,115,NULL);
INSERT INTO "rf_series_values" VALUES(5,2005,2266.6,116,NULL);
INSERT INTO "rf_series_values" VALUES(5,2006,1010.0,117,NULL);
INSERT INTO "rf_series_values" VALUES(5,2007,2675.8,118,NULL);
INSERT INTO "rf_series_values" VALUES(5,2008,701.2,119,NULL);
INSERT INTO "rf_series_values" VALUES(5,2009,2342.0,120,NULL);
INSERT INTO "rf_series_values" VALUES(5,2010,776.4,121,NULL);
INSERT INTO "rf_series_values" VALUES(5,2011,908.9,122,NULL);
INSERT INTO "rf_series_values" VALUES(5,2012,2462.9,123,NULL);
INSERT INTO "rf_series_values" VALUES(5,2013,1427.7,124,NULL);
INSERT INTO "rf_series_values" VALUES(5,2014,1166.1,125,NULL);
INSERT INTO "rf_series_values" VALUES(5,2015,1399.5,126,NULL);
INSERT INTO "rf_series_values" VALUES(6,1991,1184.4,127,NULL);
INSERT INTO "rf_series_values" VALUES(6,1992,817.5,128,NULL);
INSERT INTO "rf_series_values" VALUES(6,1993,256.5,129,NULL);
INSERT INTO "rf_series_values" VALUES(6,1994,896.3,130,NULL);
INSERT INTO "rf_series_values" VALUES(6,1995,558.9,131,NULL);
INSERT INTO "rf_series_values" VALUES(6,1996,1413.7,132,NULL);
INSERT INTO "rf_series_values" VALUES(6,1997,566.1,133,NULL);
INSERT INTO "rf_series_values" VALUES(6,1998,733.8,134,NULL);
INSERT INTO "rf_series_values" VALUES(6,1999,652.3,135,NULL);
INSERT INTO "rf_series_values" VALUES(6,2000,1467.6,136,NULL);
INSERT INTO "rf_series_values" VALUES(6,2001,595.2,137,NULL);
INSERT INTO "rf_series_values" VALUES(6,2002,455.3,138,NULL);
INSERT INTO "rf_series_values" VALUES(6,2003,644.3,139,NULL);
INSERT INTO "rf_series_values" VALUES(6,2004,411.2,140,NULL);
INSERT INTO "rf_series_values" VALUES(6,2005,589.9,141,NULL);
INSERT INTO "rf_series_values" VALUES(6,2006,532.8,142,NULL);
INSERT INTO "rf_series_values" VALUES(6,2007,630.0,143,NULL);
INSERT INTO "rf_series_values" VALUES(6,2008,1697.0,144,NULL);
INSERT INTO "rf_series_values" VALUES(6,2009,419.6,145,NULL);
INSERT INTO "rf_series_values" VALUES(6,2010,547.2,146,NULL);
INSERT INTO "rf_series_values" VALUES(6,2011,474.8,147,NULL);
INSERT INTO "rf_series_values" VALUES(6,2012,801.3,148,NULL);
INSERT INTO "rf_series_values" VALUES(6,2013,263.4,149,NULL);
INSERT INTO "rf_series_values" VALUES(6,2014,353.2,150,NULL);
INSERT INTO "rf_series_values" VALUES(6,2015,522.7,151,NULL);
INSERT INTO "rf_series_values" VALUES(7,1991,276.7,152,NULL);
INSERT INTO "rf_series_values" VALUES(7,1992,583.8,153,NULL);
INSERT INTO "rf_series_values" VALUES(7,1993,865.6,154,NULL);
INSERT INTO "rf_series_values" VALUES(7,1994,694.0,155,NULL);
INSERT INTO "rf_series_values" VALUES(7,1995,661.2,156,NULL);
INSERT INTO "rf_series_values" VALUES(7,1996,335.4,157,NULL);
INSERT INTO "rf_series_values" VALUES(7,1997,716.6,158,NULL);
INSERT INTO "rf_series_values" VALUES(7,1998,377.7,159,NULL);
INSERT INTO "rf_series_values" VALUES(7,1999,1226.8,160,NULL);
INSERT INTO "rf_series_values" VALUES(7,2000,2900.1,161,NULL);
INSERT INTO "rf_series_values" VALUES(7,2001,305.4,162,NULL);
INSERT INTO "rf_series_values" VALUES(7,2002,115.1,163,NULL);
INSERT INTO "rf_series_values" VALUES(7,2003,378.2,164,NULL);
INSERT INTO "rf_series_values" VALUES(7,2004,652.7,165,NULL);
INSERT INTO "rf_series_values" VALUES(7,2005,1031.7,166,NULL);
INSERT INTO "rf_series_values" VALUES(7,2006,1052.1,167,NULL);
INSERT INTO "rf_series_values" VALUES(7,2007,296.4,168,NULL);
INSERT INTO "rf_series_values" VALUES(7,2008,294.5,169,NULL);
INSERT INTO "rf_series_values" VALUES(7,2009,1195.8,170,NULL);
INSERT INTO "rf_series_values" VALUES(7,2010,240.3,171,NULL);
INSERT INTO "rf_series_values" VALUES(7,2011,1060.2,172,NULL);
INSERT INTO "rf_series_values" VALUES(7,2012,432.9,173,NULL);
INSERT INTO "rf_series_values" VALUES(7,2013,850.6,174,NULL);
INSERT INTO "rf_series_values" VALUES(7,2014,816.5,175,NULL);
INSERT INTO "rf_series_values" VALUES(7,2015,856.6,176,NULL);
INSERT INTO "rf_series_values" VALUES(8,1991,705.6,177,NULL);
INSERT INTO "rf_series_values" VALUES(8,1992,953.8,178,NULL);
INSERT INTO "rf_series_values" VALUES(8,1993,4049.8,179,NULL);
INSERT INTO "rf_series_values" VALUES(8,1994,2079.6,180,NULL);
INSERT INTO "rf_series_values" VALUES(8,1995,1855.8,181,NULL);
INSERT INTO "rf_series_values" VALUES(8,1996,1290.4,182,NULL);
INSERT INTO "rf_series_values" VALUES(8,1997,2530.8,183,NULL);
INSERT INTO "rf_series_values" VALUES(8,1998,623.3,184,NULL);
INSERT INTO "rf_series_values" VALUES(8,1999,769.6,185,NULL);
INSERT INTO "rf_series_values" VALUES(8,2000,1598.9,186,NULL);
INSERT INTO "rf_series_values" VALUES(8,2001,956.2,187,NULL);
INSERT INTO "rf_series_values" VALUES(8,2002,1058.4,188,NULL);
INSERT INTO "rf_series_values" VALUES(8,2003,1707.2,189,NULL);
INSERT INTO "rf_series_values" VALUES(8,2004,1623.7,190,NULL);
INSERT INTO "rf_series_values" VALUES(8,2005,1522.1,191,NULL);
INSERT INTO "rf_series_values" VALUES(8,2006,6390.6,192,NULL);
INSERT INTO "rf_series_values" VALUES(8,2007,3887.0,193,NULL);
INSERT INTO "rf_series_values" VALUES(8,2008,4589.7,194,NULL);
INSERT INTO "rf_series_values" VALUES(8,2009,1764.4,195,NULL);
INSERT INTO "rf_series_values" VALUES(8,2010,1228.3,196,NULL);
INSERT INTO "rf_series_values" VALUES(8,2011,597.1,197,NULL);
INSERT INTO "rf_series_values" VALUES(8,2012,1383.5,198,NULL);
INSERT INTO "rf_series_values" VALUES(8,2013,369.3,199,NULL);
INSERT INTO "rf_series_values" VALUES(8,2014,1156.7,200,NULL);
INSERT INTO "rf_series_values" VALUES(8,2015,3222.1,201,NULL);
CREATE TABLE rf_set_aside (
	version_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT, 
	variable TEXT, 
	duration_minutes INTEGER, 
	year INTEGER, 
	value DOUBLE, 
	unit TEXT, 
	flags TEXT, 
	line INTEGER NOT NULL, 
	reason TEXT NOT NULL, 
	detail TEXT, 
	CONSTRAINT pk_rf_set_aside PRIMARY KEY (version_id, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_site_estimates (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	method TEXT NOT NULL, 
	return_period DOUBLE NOT NULL, 
	quantile DOUBLE NOT NULL, 
	lower_bound DOUBLE, 
	upper_bound DOUBLE, 
	CONSTRAINT pk_rf_site_estimates PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_site_lmoments (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	unit TEXT, 
	n BIGINT NOT NULL, 
	first_year BIGINT NOT NULL, 
	last_year BIGINT NOT NULL, 
	mean DOUBLE NOT NULL, 
	t DOUBLE NOT NULL, 
	t3 DOUBLE NOT NULL, 
	t4 DOUBLE NOT NULL, 
	t5 DOUBLE, 
	CONSTRAINT pk_rf_site_lmoments PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_site_lmoments" VALUES(6,0,'G00','value',0,NULL,25,1991,2015,185.584,1.04926430439405707351e-01,2.1383373498638749699e-01,2.17294144408628125964e-01,1.66096539901814360673e-01);
INSERT INTO "rf_site_lmoments" VALUES(6,1,'G01','value',0,NULL,25,1991,2015,362.536,1.4699045979801547701e-01,5.08022379332515039429e-02,1.48008322280901494227e-01,4.43106175242796579416e-02);
INSERT INTO "rf_site_lmoments" VALUES(6,2,'G02','value',0,NULL,25,1991,2015,1305.86,2.32897605154202352872e-01,1.80345373869107455933e-01,9.94048868517806577527e-02,-0.0534652457815981);
INSERT INTO "rf_site_lmoments" VALUES(6,3,'G03','value',0,NULL,25,1991,2015,119.58,2.5182583486647713844e-01,2.38582745377366706174e-01,2.03696881609309071725e-01,1.46901341528402534786e-01);
INSERT INTO "rf_site_lmoments" VALUES(6,4,'G04','value',0,NULL,25,1991,2015,1725.048,2.55451442510585269296e-01,1.65528304094651884659e-01,5.82370210064180118814e-02,0.0334206732847604);
INSERT INTO "rf_site_lmoments" VALUES(6,5,'G05','value',0,NULL,25,1991,2015,699.4,2.78334286531312535828e-01,3.28336617648733952723e-01,2.49624538720231881061e-01,4.63090061983690917668e-02);
INSERT INTO "rf_site_lmoments" VALUES(6,6,'G06','value',0,NULL,25,1991,2015,7.28675999999999930885e+02,3.67820082816871507525e-01,2.99746856935371064345e-01,2.32258374683048829378e-01,2.4842663473144083186e-01);
INSERT INTO "rf_site_lmoments" VALUES(6,7,'G07','value',0,NULL,25,1991,2015,1916.556,0.391688180952361,3.7355088117594870134e-01,2.30259444947930325131e-01,8.76735059085492762775e-02);
CREATE TABLE rf_site_models (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	model TEXT NOT NULL, 
	log_likelihood DOUBLE NOT NULL, 
	n_parameters BIGINT NOT NULL, 
	chosen BOOLEAN NOT NULL, 
	parameters TEXT NOT NULL, 
	CONSTRAINT pk_rf_site_models PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_site_quantiles (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	distribution TEXT NOT NULL, 
	return_period DOUBLE NOT NULL, 
	quantile DOUBLE NOT NULL, 
	lower_bound DOUBLE, 
	upper_bound DOUBLE, 
	rmse DOUBLE, 
	index_value DOUBLE NOT NULL, 
	growth_factor DOUBLE NOT NULL, 
	CONSTRAINT pk_rf_site_quantiles PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_site_quantiles" VALUES(4,0,'G00','gev',2.0,1.75808680400999520548e+02,1.61057352038331146101e+02,1.91527496824790347323e+02,1.07855958048927842436e+01,185.584,0.947326711359813);
INSERT INTO "rf_site_quantiles" VALUES(4,1,'G00','gev',100.0,3.47743604009083753683e+02,2.81637435273581502323e+02,4.40129762929967625938e+02,5.04561203485021749761e+01,185.584,1.87378008884970537195e+00);
INSERT INTO "rf_site_quantiles" VALUES(4,2,'G01','gev',2.0,3.38405589513041377353e+02,3.08892230681343846762e+02,3.79487527398589520534e+02,2.08941814520091106999e+01,362.536,9.33439960481280195381e-01);
INSERT INTO "rf_site_quantiles" VALUES(4,3,'G01','gev',100.0,7.6282754745405463837e+02,5.81285867603851897928e+02,1.02921855651930377458e+03,1.36201212488093233328e+02,362.536,2.10414289188950798248e+00);
INSERT INTO "rf_site_quantiles" VALUES(4,4,'G02','gev',2.0,1.18190662275983163459e+03,1.00528694290499447561e+03,1.3771950618040270911e+03,1.08196352655278730029e+02,1305.86,9.05079122386650669618e-01);
INSERT INTO "rf_site_quantiles" VALUES(4,5,'G02','gev',100.0,3.36208234294104295249e+03,2.55411550146158970167e+03,5.06319252491904626348e+03,7.78821834438208156822e+02,1305.86,2.57461162983860702979e+00);
INSERT INTO "rf_site_quantiles" VALUES(4,6,'G03','gev',2.0,1.07482124538486630168e+02,9.05178463747188288834e+01,1.25318444236048563309e+02,1.20099704918175227415e+01,119.58,8.98830277123989218601e-01);
INSERT INTO "rf_site_quantiles" VALUES(4,7,'G03','gev',100.0,3.2026772937007712016e+02,2.32038184076152873567e+02,4.84720040583624268027e+02,7.3068957551984283329e+01,119.58,2.67827169568554213086e+00);
INSERT INTO "rf_site_quantiles" VALUES(4,8,'G04','gev',2.0,1.54846060151686765495e+03,1.28759019610061500317e+03,1.80391608860491646747e+03,1.58420829489041040008e+02,1725.048,0.897633342096491);
INSERT INTO "rf_site_quantiles" VALUES(4,9,'G04','gev',100.0,4654.39903768341,3.47002805889757883059e+03,7.41463336285211062218e+03,1.16339545353307653383e+03,1725.048,2.69812726236221234188e+00);
INSERT INTO "rf_site_quantiles" VALUES(4,10,'G05','gev',2.0,6.22521214581019194161e+02,5.1595360215240066281e+02,7.68012638281898148313e+02,7.24054083669325763148e+01,699.4,8.90078945640576546516e-01);
INSERT INTO "rf_site_quantiles" VALUES(4,11,'G05','gev',100.0,1.97471721842792203461e+03,1.45492487766274484779e+03,3.25244864754104310113e+03,529.940920209077,699.4,2.82344469320549329438e+00);
INSERT INTO "rf_site_quantiles" VALUES(4,12,'G06','gev',2.0,6.27052421834761730679e+02,5.29347692248171711052e+02,7.65696105902296608302e+02,7.91633004687076464751e+01,7.28675999999999930885e+02,8.60536674509331689364e-01);
INSERT INTO "rf_site_quantiles" VALUES(4,13,'G06','gev',100.0,2.41447655376871580298e+03,1.64214889811246439422e+03,4.47223366310374058222e+03,7.21489662091642571786e+02,7.28675999999999930885e+02,3.31351184033605594692e+00);
INSERT INTO "rf_site_quantiles" VALUES(4,14,'G07','gev',2.0,1.63416491331021097727e+03,1.2609566914847937369e+03,2.11373961054982464707e+03,2.5321802272757656738e+02,1916.556,8.52657012531964131341e-01);
INSERT INTO "rf_site_quantiles" VALUES(4,15,'G07','gev',100.0,6.60105008017240470511e+03,4.78745650143182228941e+03,1.30047916204085777284e+04,2.13293040117077771348e+03,1916.556,3.4442249953418553332e+00);
CREATE TABLE rf_site_tests (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	test TEXT NOT NULL, 
	statistic DOUBLE, 
	p_value DOUBLE, 
	CONSTRAINT pk_rf_site_tests PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_site_tests" VALUES(8,0,'G00','value',0,'mann-kendall',-2.66666666666666683782e-02,0.85178628234001);
INSERT INTO "rf_site_tests" VALUES(8,8,'G00','value',0,'sen-slope',-0.186363636363636,NULL);
INSERT INTO "rf_site_tests" VALUES(8,16,'G00','value',0,'pettitt',34.0,1.0);
INSERT INTO "rf_site_tests" VALUES(8,24,'G00','value',0,'wald-wolfowitz',9.18158483197159425159e-01,3.5853590055727246888e-01);
INSERT INTO "rf_site_tests" VALUES(8,1,'G01','value',0,'mann-kendall',-1.03505987310597569184e-01,4.68942004348666063862e-01);
INSERT INTO "rf_site_tests" VALUES(8,9,'G01','value',0,'sen-slope',-1.52916666666666856144e+00,NULL);
INSERT INTO "rf_site_tests" VALUES(8,17,'G01','value',0,'pettitt',38.0,1.0);
INSERT INTO "rf_site_tests" VALUES(8,25,'G01','value',0,'wald-wolfowitz',-7.89826208942243090938e-01,4.29629270585903610957e-01);
INSERT INTO "rf_site_tests" VALUES(8,2,'G02','value',0,'mann-kendall',-0.16,2.62271483499843194309e-01);
INSERT INTO "rf_site_tests" VALUES(8,10,'G02','value',0,'sen-slope',-1.41493311036789304324e+01,NULL);
INSERT INTO "rf_site_tests" VALUES(8,18,'G02','value',0,'pettitt',50.0,7.94589426395422515625e-01);
INSERT INTO "rf_site_tests" VALUES(8,26,'G02','value',0,'wald-wolfowitz',-1.82651456265911793508e+00,6.77727897183565408667e-02);
INSERT INTO "rf_site_tests" VALUES(8,3,'G03','value',0,'mann-kendall',-1.66666666666666657414e-01,2.4290826090432371398e-01);
INSERT INTO "rf_site_tests" VALUES(8,11,'G03','value',0,'sen-slope',-1.28055555555555522495e+00,NULL);
INSERT INTO "rf_site_tests" VALUES(8,19,'G03','value',0,'pettitt',62.0,4.83755388170545364001e-01);
INSERT INTO "rf_site_tests" VALUES(8,27,'G03','value',0,'wald-wolfowitz',-0.638463229952758,5.23172182375005401233e-01);
INSERT INTO "rf_site_tests" VALUES(8,4,'G04','value',0,'mann-kendall',-1.73333333333333339254e-01,2.24572744135154378497e-01);
INSERT INTO "rf_site_tests" VALUES(8,12,'G04','value',0,'sen-slope',-2.39194444444444442865e+01,NULL);
INSERT INTO "rf_site_tests" VALUES(8,20,'G04','value',0,'pettitt',78.0,2.11558691155169481534e-01);
INSERT INTO "rf_site_tests" VALUES(8,28,'G04','value',0,'wald-wolfowitz',-4.03205540307934151567e-01,6.86797024276499468165e-01);
INSERT INTO "rf_site_tests" VALUES(8,5,'G05','value',0,'mann-kendall',-3.06666666666666642981e-01,3.16615928653414605009e-02);
INSERT INTO "rf_site_tests" VALUES(8,13,'G05','value',0,'sen-slope',-1.56477272727272698205e+01,NULL);
INSERT INTO "rf_site_tests" VALUES(8,21,'G05','value',0,'pettitt',80.0,1.88260291868380197355e-01);
INSERT INTO "rf_site_tests" VALUES(8,29,'G05','value',0,'wald-wolfowitz',-4.65940924213220475369e-01,6.41257786955377606652e-01);
INSERT INTO "rf_site_tests" VALUES(8,6,'G06','value',0,'mann-kendall',9.33333333333333375891e-02,5.13151033531828115741e-01);
INSERT INTO "rf_site_tests" VALUES(8,14,'G06','value',0,'sen-slope',6.7815476190476182694e+00,NULL);
INSERT INTO "rf_site_tests" VALUES(8,22,'G06','value',0,'pettitt',36.0,1.0);
INSERT INTO "rf_site_tests" VALUES(8,30,'G06','value',0,'wald-wolfowitz',-5.05150539154024413868e-01,0.613453106752933);
INSERT INTO "rf_site_tests" VALUES(8,7,'G07','value',0,'mann-kendall',1.33333333333333341891e-02,9.25570002947343706267e-01);
INSERT INTO "rf_site_tests" VALUES(8,15,'G07','value',0,'sen-slope',6.00937499999999147348e+00,NULL);
INSERT INTO "rf_site_tests" VALUES(8,23,'G07','value',0,'pettitt',46.0,9.15627984616715462351e-01);
INSERT INTO "rf_site_tests" VALUES(8,31,'G07','value',0,'wald-wolfowitz',1.44748828489801306673e+00,1.47760215209196743568e-01);
CREATE TABLE rf_source_versions (
	version_id INTEGER NOT NULL, 
	fingerprint TEXT NOT NULL, 
	checksum TEXT NOT NULL, 
	format TEXT NOT NULL, 
	options TEXT NOT NULL, 
	n_values BIGINT NOT NULL, 
	n_set_aside BIGINT NOT NULL, 
	details_id INTEGER NOT NULL, 
	read_at TEXT NOT NULL, 
	CONSTRAINT pk_rf_source_versions PRIMARY KEY (version_id), 
	CONSTRAINT fk_rf_source_versions_details_id FOREIGN KEY(details_id) REFERENCES rf_results (result_id), 
	CONSTRAINT uq_rf_source_versions_fingerprint UNIQUE (fingerprint)
);
INSERT INTO "rf_source_versions" VALUES(1,'10f9b801536e45c8eb54f46cda4351794bf7994e6f527caf45a4ff0d0666b5de','6a3fdc0b6ac0ea8fe32455bebba71bd4b59d951959db5ab6d8ad7600d5dc6e17','table','{"format": "table", "encoding": "utf-8", "delimiter": ",", "header_line": 1, "layout": "long", "columns": {"station": "station", "year": "year", "value": "value"}, "decimal": ".", "variable": "value", "duration": 0}',200,0,1,'2026-12-31T12:28:44.740+00:00');
INSERT INTO "rf_source_versions" VALUES(2,'0cf1a3d277abd1aa466d8986da058a8468495ffb5bd73ea230e1dd6d569bb039','c2e6214e5dbd0e91da26b60bff4e8da8fe8f814a5d0280847e0f22ee92aaa664','stations','{}',0,0,2,'2026-12-31T12:28:44.765+00:00');
CREATE TABLE rf_stations (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	station TEXT NOT NULL, 
	name TEXT, 
	lon DOUBLE, 
	lat DOUBLE, 
	attributes TEXT NOT NULL, 
	CONSTRAINT pk_rf_stations PRIMARY KEY (result_id, station, ordinal)
)
 WITHOUT ROWID

;
INSERT INTO "rf_stations" VALUES(2,0,'G00',NULL,-98.22,41.12,'{"height": 442.86, "area": 100}');
INSERT INTO "rf_stations" VALUES(2,1,'G01',NULL,-97.52,42.01,'{"height": 706.96, "area": 280}');
INSERT INTO "rf_stations" VALUES(2,2,'G02',NULL,-95.99,43.57,'{"height": 802.78, "area": 1414}');
INSERT INTO "rf_stations" VALUES(2,3,'G03',NULL,-97.09,42.34,'{"height": 181.86, "area": 47}');
INSERT INTO "rf_stations" VALUES(2,4,'G04',NULL,-99.53,41.89,'{"height": 779.81, "area": 2494}');
INSERT INTO "rf_stations" VALUES(2,5,'G05',NULL,-97.83,43.09,'{"height": 415.14, "area": 454}');
INSERT INTO "rf_stations" VALUES(2,6,'G06',NULL,-97.6,40.12,'{"height": 483.75, "area": 418}');
INSERT INTO "rf_stations" VALUES(2,7,'G07',NULL,-99.2,42.83,'{"height": 217.07, "area": 2573}');
INSERT INTO "rf_stations" VALUES(2,8,'G08',NULL,-96.33,41.5,'{"height": 658.74, "area": 1028}');
INSERT INTO "rf_stations" VALUES(2,9,'G09',NULL,-99.43,40.36,'{"height": 333.58, "area": 1043}');
INSERT INTO "rf_stations" VALUES(2,10,'G10',NULL,-98.04,42.64,'{"height": 796.91, "area": 26}');
INSERT INTO "rf_stations" VALUES(2,11,'G11',NULL,-97.42,43.73,'{"height": 320.3, "area": 127}');
INSERT INTO "rf_stations" VALUES(2,12,'G12',NULL,-97.85,40.83,'{"height": 549.45, "area": 31}');
INSERT INTO "rf_stations" VALUES(2,13,'G13',NULL,-97.07,42.52,'{"height": 419.72, "area": 53}');
INSERT INTO "rf_stations" VALUES(2,14,'G14',NULL,-96.31,41.19,'{"height": 590.33, "area": 59}');
INSERT INTO "rf_stations" VALUES(2,15,'G15',NULL,-95.22,42.97,'{"height": 257.31, "area": 1470}');
INSERT INTO "rf_stations" VALUES(2,16,'G16',NULL,-98.58,42.89,'{"height": 244.23, "area": 38}');
INSERT INTO "rf_stations" VALUES(2,17,'G17',NULL,-96.76,40.87,'{"height": 697.49, "area": 89}');
INSERT INTO "rf_stations" VALUES(2,18,'G18',NULL,-96.52,43.32,'{"height": 701.78, "area": 236}');
INSERT INTO "rf_stations" VALUES(2,19,'G19',NULL,-98.54,42.63,'{"height": 553.58, "area": 1404}');
INSERT INTO "rf_stations" VALUES(2,20,'G20',NULL,-99.99,42.73,'{"height": 836.86, "area": 2505}');
INSERT INTO "rf_stations" VALUES(2,21,'G21',NULL,-95.13,43.28,'{"height": 264.62, "area": 693}');
CREATE TABLE rf_studies (
	study_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	named_after TEXT, 
	stations_id INTEGER, 
	CONSTRAINT pk_rf_studies PRIMARY KEY (study_id), 
	CONSTRAINT fk_rf_studies_stations_id FOREIGN KEY(stations_id) REFERENCES rf_results (result_id), 
	CONSTRAINT uq_rf_studies_name UNIQUE (name)
);
INSERT INTO "rf_studies" VALUES(1,'pooled','/study/pooled.toml',2);
CREATE TABLE rf_study_sources (
	study_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	role TEXT NOT NULL, 
	entry TEXT NOT NULL, 
	name TEXT NOT NULL, 
	location TEXT NOT NULL, 
	version_id INTEGER NOT NULL, 
	validator TEXT, 
	CONSTRAINT pk_rf_study_sources PRIMARY KEY (study_id, ordinal), 
	CONSTRAINT fk_rf_study_sources_study_id FOREIGN KEY(study_id) REFERENCES rf_studies (study_id), 
	CONSTRAINT fk_rf_study_sources_version_id FOREIGN KEY(version_id) REFERENCES rf_source_versions (version_id)
);
INSERT INTO "rf_study_sources" VALUES(1,0,'values','/study/peaks.csv','peaks.csv','/study/peaks.csv',1,NULL);
INSERT INTO "rf_study_sources" VALUES(1,1,'stations','/study/stations.csv','stations.csv','/study/stations.csv',2,NULL);
CREATE TABLE rf_ungauged_quantiles (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	point TEXT NOT NULL, 
	lon DOUBLE, 
	lat DOUBLE, 
	region TEXT NOT NULL, 
	distribution TEXT NOT NULL, 
	return_period DOUBLE NOT NULL, 
	quantile DOUBLE NOT NULL, 
	lower_bound DOUBLE, 
	upper_bound DOUBLE, 
	unit TEXT, 
	index_value DOUBLE NOT NULL, 
	index_lower_bound DOUBLE, 
	index_upper_bound DOUBLE, 
	growth_factor DOUBLE NOT NULL, 
	CONSTRAINT pk_rf_ungauged_quantiles PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
CREATE TABLE rf_validation_scores (
	result_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	variable TEXT NOT NULL, 
	duration_minutes BIGINT NOT NULL, 
	method TEXT NOT NULL, 
	return_period DOUBLE NOT NULL, 
	loss DOUBLE NOT NULL, 
	skill DOUBLE, 
	exceedance_rate DOUBLE NOT NULL, 
	n_values BIGINT NOT NULL, 
	CONSTRAINT pk_rf_validation_scores PRIMARY KEY (result_id, ordinal)
)
 WITHOUT ROWID

;
CREATE INDEX ix_rf_runs_study_id ON rf_runs (study_id);
CREATE INDEX ix_rf_series_version_id ON rf_series (version_id, station);
CREATE VIEW site_quantiles AS SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, x.station AS station, l.region AS region, x.distribution AS distribution, x.return_period AS return_period, x.quantile AS quantile, x.lower_bound AS lower_bound, x.upper_bound AS upper_bound, x.rmse AS rmse, l.unit AS unit, x.index_value AS index_value, x.growth_factor AS growth_factor FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_regions l CROSS JOIN rf_site_quantiles x  WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND x.result_id = l.curves_id;
CREATE VIEW site_quantiles_history AS SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, x.station AS station, l.region AS region, x.distribution AS distribution, x.return_period AS return_period, x.quantile AS quantile, x.lower_bound AS lower_bound, x.upper_bound AS upper_bound, x.rmse AS rmse, l.unit AS unit, x.index_value AS index_value, x.growth_factor AS growth_factor FROM rf_studies s CROSS JOIN rf_runs r CROSS JOIN rf_run_regions l CROSS JOIN rf_site_quantiles x  WHERE r.study_id = s.study_id AND l.run_id = r.run_id AND x.result_id = l.curves_id;
CREATE VIEW adopted_quantiles AS SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, x.station AS station, l.region AS region, x.distribution AS distribution, x.return_period AS return_period, x.quantile AS quantile, x.lower_bound AS lower_bound, x.upper_bound AS upper_bound, x.rmse AS rmse, l.unit AS unit, x.index_value AS index_value, x.growth_factor AS growth_factor FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_regions l CROSS JOIN rf_site_quantiles x  WHERE r.study_id = s.study_id AND r.kind = 'adopted' AND l.run_id = r.run_id AND x.result_id = l.curves_id;
CREATE VIEW idf AS SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, x.station AS station, x.return_period AS return_period, x.quantile AS depth, x.quantile * 60 / NULLIF(l.duration_minutes, 0) AS intensity_per_hour, l.unit AS unit FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_regions l CROSS JOIN rf_site_quantiles x  WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND x.result_id = l.curves_id AND l.is_depth;
CREATE VIEW site_lmoments AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.station AS station, x.n AS n, x.first_year AS first_year, x.last_year AS last_year, x.mean AS mean, x.t AS t, x.t3 AS t3, x.t4 AS t4, x.t5 AS t5, x.unit AS unit FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_site_lmoments x WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND l.part = 'rf_site_lmoments' AND x.result_id = l.result_id;
CREATE VIEW region_members AS SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, l.region AS region, x.station AS station, x.discordancy AS discordancy, x.discordant AS discordant FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_regions l CROSS JOIN rf_region_members x  WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND x.result_id = l.tests_id;
CREATE VIEW region_tests AS SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, l.region AS region, x.n_sites AS n_sites, x.station_years AS station_years, x.t AS t, x.t3 AS t3, x.t4 AS t4, x.t5 AS t5, x.parent AS parent, x.v1 AS v1, x.v2 AS v2, x.v3 AS v3, x.h1 AS h1, x.h2 AS h2, x.h3 AS h3, x.h1_se AS h1_se, x.verdict AS verdict, d.correlation AS correlation, d.h1_adjusted AS h1_adjusted, x.v1_mean AS v1_mean, x.v2_mean AS v2_mean, x.v3_mean AS v3_mean, x.v1_sd AS v1_sd, x.v2_sd AS v2_sd, x.v3_sd AS v3_sd, x.parent_parameters AS parent_parameters FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_regions l CROSS JOIN rf_region_tests x LEFT JOIN rf_region_dependence d ON d.result_id = l.curves_id WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND x.result_id = l.tests_id;
CREATE VIEW region_fits AS SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, l.region AS region, x.distribution AS distribution, x.z AS z, x.accepted AS accepted, COALESCE(f.chosen, FALSE) AS chosen, f.parameters AS parameters, x.tau4 AS tau4, x.z_se AS z_se FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_regions l CROSS JOIN rf_family_scores x LEFT JOIN rf_curve_fits f ON f.result_id = l.curves_id AND f.distribution = x.distribution WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND x.result_id = l.tests_id UNION ALL SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, l.region AS region, x.distribution AS distribution, z.z AS z, z.accepted AS accepted, x.chosen AS chosen, x.parameters AS parameters, z.tau4 AS tau4, z.z_se AS z_se FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_regions l CROSS JOIN rf_curve_fits x LEFT JOIN rf_family_scores z ON z.result_id = l.tests_id AND z.distribution = x.distribution WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND x.result_id = l.curves_id AND z.distribution IS NULL;
CREATE VIEW growth_curves AS SELECT s.name AS study, r.run_id AS run_id, l.variable AS variable, l.duration_minutes AS duration_minutes, l.region AS region, x.distribution AS distribution, x.chosen AS chosen, x.return_period AS return_period, x.growth_factor AS growth_factor, x.lower_bound AS lower_bound, x.upper_bound AS upper_bound, x.rmse AS rmse FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_regions l CROSS JOIN rf_growth_factors x  WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND x.result_id = l.curves_id;
CREATE VIEW site_estimates AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.station AS station, x.method AS method, x.return_period AS return_period, x.quantile AS quantile, x.lower_bound AS lower_bound, x.upper_bound AS upper_bound FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_site_estimates x WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND l.part = 'rf_site_estimates' AND x.result_id = l.result_id;
CREATE VIEW site_tests AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.station AS station, x.test AS test, x.statistic AS statistic, x.p_value AS p_value FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_site_tests x WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND l.part = 'rf_site_tests' AND x.result_id = l.result_id;
CREATE VIEW site_models AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.station AS station, x.model AS model, x.log_likelihood AS log_likelihood, x.n_parameters AS n_parameters, x.chosen AS chosen, x.parameters AS parameters FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_site_models x WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND l.part = 'rf_site_models' AND x.result_id = l.result_id;
CREATE VIEW conditional_quantiles AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.station AS station, x.model AS model, x.year AS year, x.covariate AS covariate, x.return_period AS return_period, x.quantile AS quantile, x.lower_bound AS lower_bound, x.upper_bound AS upper_bound FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_conditional_quantiles x WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND l.part = 'rf_conditional_quantiles' AND x.result_id = l.result_id;
CREATE VIEW validation AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.method AS method, x.return_period AS return_period, x.loss AS loss, x.skill AS skill, x.exceedance_rate AS exceedance_rate, x.n_values AS n_values FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_validation_scores x WHERE r.study_id = s.study_id AND r.kind = 'validation' AND l.run_id = r.run_id AND l.part = 'rf_validation_scores' AND x.result_id = l.result_id;
CREATE VIEW ungauged_quantiles AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.point AS point, x.lon AS lon, x.lat AS lat, x.region AS region, x.distribution AS distribution, x.return_period AS return_period, x.quantile AS quantile, x.lower_bound AS lower_bound, x.upper_bound AS upper_bound, x.unit AS unit, x.index_value AS index_value, x.index_lower_bound AS index_lower_bound, x.index_upper_bound AS index_upper_bound, x.growth_factor AS growth_factor FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_ungauged_quantiles x WHERE r.study_id = s.study_id AND r.kind = 'estimate' AND l.run_id = r.run_id AND l.part = 'rf_ungauged_quantiles' AND x.result_id = l.result_id;
CREATE VIEW findings AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.severity AS severity, x.code AS code, x.station AS station, x.region AS region, x.message AS message FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_findings x WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND l.part = 'rf_findings' AND x.result_id = l.result_id;
CREATE VIEW findings_history AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.severity AS severity, x.code AS code, x.station AS station, x.region AS region, x.message AS message FROM rf_studies s CROSS JOIN rf_runs r CROSS JOIN rf_run_results l CROSS JOIN rf_findings x WHERE r.study_id = s.study_id AND l.run_id = r.run_id AND l.part = 'rf_findings' AND x.result_id = l.result_id;
CREATE VIEW runs AS SELECT r.run_id AS run_id, s.name AS study, r.kind AS kind, r.status AS status, r.started_at AS started_at, r.finished_at AS finished_at, r.version AS version, r.settings AS settings, r.regions_computed AS regions_computed, r.regions_reused AS regions_reused, r.based_on_run_id AS based_on_run_id, r.adopted_at AS adopted_at FROM rf_studies s CROSS JOIN rf_runs r  WHERE r.study_id = s.study_id AND 1 = 1;
CREATE VIEW observations AS SELECT s.name AS study, e.station AS station, e.variable AS variable, e.duration_minutes AS duration_minutes, x.year AS year, x.value AS value, e.unit AS unit, x.flags AS flags, f.name AS source, x.line AS line FROM rf_studies s CROSS JOIN rf_study_sources f CROSS JOIN rf_series e CROSS JOIN rf_series_values x WHERE 1 = 1 AND f.study_id = s.study_id AND e.version_id = f.version_id AND x.series_id = e.series_id;
CREATE VIEW run_observations AS SELECT r.run_id AS run_id, s.name AS study, u.station AS station, e.variable AS variable, e.duration_minutes AS duration_minutes, x.year AS year, x.value * u.scale AS value, u.unit AS unit, x.flags AS flags, u.source AS source, x.line AS line FROM rf_studies s CROSS JOIN rf_runs r CROSS JOIN rf_run_results l CROSS JOIN rf_run_series u CROSS JOIN rf_series e CROSS JOIN rf_series_values x WHERE r.study_id = s.study_id AND l.run_id = r.run_id AND l.part = 'rf_run_series' AND u.result_id = l.result_id AND e.series_id = u.series_id AND x.series_id = u.series_id AND NOT EXISTS (SELECT 1 FROM rf_omitted_values o WHERE o.result_id = l.result_id AND o.series_id = u.series_id AND o.year = x.year) UNION ALL SELECT r.run_id AS run_id, s.name AS study, x.station AS station, x.variable AS variable, x.duration_minutes AS duration_minutes, x.year AS year, x.value AS value, x.unit AS unit, x.flags AS flags, x.source AS source, x.line AS line FROM rf_studies s CROSS JOIN rf_runs r CROSS JOIN rf_run_results l CROSS JOIN rf_included_values x WHERE r.study_id = s.study_id AND l.run_id = r.run_id AND l.part = 'rf_included_values' AND x.result_id = l.result_id;
CREATE VIEW omitted_values AS SELECT r.run_id AS run_id, s.name AS study, u.station AS station, e.variable AS variable, e.duration_minutes AS duration_minutes, x.year AS year, x.value * u.scale AS value, u.unit AS unit, x.flags AS flags, u.source AS source, x.line AS line FROM rf_studies s CROSS JOIN rf_runs r CROSS JOIN rf_run_results l CROSS JOIN rf_run_series u CROSS JOIN rf_series e CROSS JOIN rf_series_values x WHERE r.study_id = s.study_id AND l.run_id = r.run_id AND l.part = 'rf_run_series' AND u.result_id = l.result_id AND e.series_id = u.series_id AND x.series_id = u.series_id AND EXISTS (SELECT 1 FROM rf_omitted_values o WHERE o.result_id = l.result_id AND o.series_id = u.series_id AND o.year = x.year);
CREATE VIEW ledger AS SELECT s.name AS study, f.name AS source, x.line AS line, x.station AS station, x.reason AS reason, x.detail AS detail, x.variable AS variable, x.duration_minutes AS duration_minutes, x.year AS year, x.value AS value, x.unit AS unit, x.flags AS flags FROM rf_studies s CROSS JOIN rf_study_sources f CROSS JOIN rf_set_aside x WHERE 1 = 1 AND f.study_id = s.study_id AND x.version_id = f.version_id;
CREATE VIEW stations AS SELECT s.name AS study, x.station AS station, x.name AS name, x.lon AS lon, x.lat AS lat, x.attributes AS attributes FROM rf_studies s CROSS JOIN rf_stations x WHERE 1 = 1 AND x.result_id = s.stations_id;
CREATE VIEW run_stations AS SELECT r.run_id AS run_id, s.name AS study, x.station AS station, x.name AS name, x.lon AS lon, x.lat AS lat, x.attributes AS attributes FROM rf_studies s CROSS JOIN rf_runs r CROSS JOIN rf_run_results l CROSS JOIN rf_stations x WHERE r.study_id = s.study_id AND l.run_id = r.run_id AND l.part = 'rf_stations' AND x.result_id = l.result_id;
CREATE VIEW run_sources AS SELECT r.run_id AS run_id, s.name AS study, x.name AS source, x.role AS role, v.format AS format, v.checksum AS checksum, v.options AS options, v.n_values AS n_values, v.n_set_aside AS n_set_aside, v.read_at AS read_at FROM rf_studies s CROSS JOIN rf_runs r CROSS JOIN rf_run_results l CROSS JOIN rf_run_sources x CROSS JOIN rf_source_versions v WHERE r.study_id = s.study_id AND l.run_id = r.run_id AND l.part = 'rf_run_sources' AND x.result_id = l.result_id AND v.version_id = x.version_id;
CREATE VIEW historic_peaks AS SELECT s.name AS study, r.run_id AS run_id, x.variable AS variable, x.duration_minutes AS duration_minutes, x.station AS station, x.year AS year, x.value AS value, x.source AS source, x.line AS line FROM rf_studies s CROSS JOIN rf_pointers r CROSS JOIN rf_run_results l CROSS JOIN rf_historic_peaks x WHERE r.study_id = s.study_id AND r.kind = 'analysis' AND l.run_id = r.run_id AND l.part = 'rf_historic_peaks' AND x.result_id = l.result_id;
COMMIT;
