namespace Linewright.Reports;

/// <summary>The two forms of one result.</summary>
internal sealed record Presenter(Func<ReportOptions, Document> Layout, Action<JsonOut> Write);

/// <summary>Which code presents which result.</summary>
internal static class Presenters
{
    public static Presenter Of(StudyResult result) =>
        result switch
        {
            ConstantsResult constants => new(
                options => ConstantsDocument.Of(constants, options),
                json => ConstantsJson.Write(json, constants)
            ),
            ConstantsCollection several => new(
                options => CollectionPresenter.Layout(several, options),
                json => CollectionPresenter.Write(json, several)
            ),
            FlowResult flow => new(options => FlowDocument.Of(flow, options), json => FlowJson.Write(json, flow)),
            ValidityResult validity => new(options => ValidityDocument.Of(validity, options), json => ValidityJson.Write(json, validity)),
            SymmetricalComponents phasors => new(
                _ => ComponentsPresenter.Layout(phasors),
                json => ComponentsPresenter.Write(json, phasors)
            ),
            CoupledResult coupled => new(
                options => CoupledPresenter.Layout(coupled, options),
                json => CoupledPresenter.Write(json, coupled)
            ),
            InductionResult induction => new(
                options => InductionPresenter.Layout(induction, options),
                json => InductionPresenter.Write(json, induction)
            ),
            BundleComparison bundles => new(
                _ => BundleComparisonPresenter.Layout(bundles),
                json => BundleComparisonPresenter.Write(json, bundles)
            ),
            PhasingResult phasings => new(
                options => PhasingPresenter.Layout(phasings, options),
                json => PhasingPresenter.Write(json, phasings)
            ),
            SurgeResult surge => new(options => SurgeDocument.Of(surge, options), json => SurgeJson.Write(json, surge)),
            SagResult sag => new(options => SagDocument.Of(sag, options), json => SagJson.Write(json, sag)),
            RatingResult rating => new(options => RatingPresenter.Layout(rating, options), json => RatingPresenter.Write(json, rating)),
            FieldsResult fields => new(options => FieldsPresenter.Layout(fields, options), json => FieldsPresenter.Write(json, fields)),
            CatalogueResult catalogue => new(
                options => CataloguePresenter.Layout(catalogue, options),
                json => CataloguePresenter.Write(json, catalogue)
            ),
            SweepResult sweep => new(
                options => new SweepPresenter(sweep, options.Display).Layout(),
                json => SweepPresenter.Write(json, sweep)
            ),
            ReportResult report => new(report.Layout, report.Write),
            _ => throw new ArgumentNullException(nameof(result)),
        };
}
