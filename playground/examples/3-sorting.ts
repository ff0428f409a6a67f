// Sort two arrays as one table
import { chain, sort, stride, zip } from "caprange";

// Every method is also a plain function. Views can be written
// through, so sorting a view moves the data underneath.
const cities = ["Oslo", "Cairo", "Lima", "Hanoi"];
const degrees = [4, 31, 19, 27];
sort(/* caret */ zip(cities, degrees), (a, b) => b[1] - a[1]);
console.log(cities, degrees);

// Two arrays, sorted as if they were one.
const low = [9, 2, 7];
const high = [1, 8, 3];
sort(chain(low, high));
console.log(low, high);

// Every other element. The zeros stay where they are.
const samples = [5, 0, 3, 0, 1, 0];
sort(stride(samples, 2));
console.log(samples);
