// Freewheel on DataFrames, step by step. docs/notebooks.md says how to run this in jshell.
import org.apache.spark.sql.SparkSession;
import org.freewheel.spark.FreewheelIndex;
import org.freewheel.spark.Reads;
import org.freewheel.spark.Search;

// A notebook or spark-shell has its session already.
var spark = SparkSession.builder().master("local[*]").config("spark.ui.enabled", false).getOrCreate();

// Build the index and broadcast it, once for all that follows.
var index = FreewheelIndex.ofReference(spark, "examples/genome.fa", "examples/variants.vcf");
System.out.println("alleles: " + index.info().get("alleles_indexed"));

// Any DataFrame with a sequence column will do, and its other columns stay.
var reads = Reads.load(spark, "examples/reads.fq");
var hits = index.search(reads);
hits.where("alleles is not null").select("name", "target", "start", "end", "alleles").show(false);

// A read with an error has no whole match, but its super-maximal exact matches place it.
var unmatched = hits.where("strand is null").select("name", "sequence");
index.search(unmatched, Search.smems(31)).select("name", "query_start", "query_end", "target").show();

// The same search from SQL.
index.registerFunction();
reads.createOrReplaceTempView("reads");
spark.sql("""
    SELECT hit.target, count(*) AS hits
    FROM (SELECT explode(freewheel_search(sequence)) AS hit FROM reads)
    GROUP BY hit.target ORDER BY hit.target
    """).show();

index.close();
spark.stop();
/exit
