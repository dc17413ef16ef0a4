"""Convolutional codes and Viterbi decoding."""
